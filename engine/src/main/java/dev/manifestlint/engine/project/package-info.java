/** Which files there are, and who includes whom. */
@NullMarked
package dev.manifestlint.engine.project;

import org.jspecify.annotations.NullMarked;
