/** Which files there are, and their text and syntax in one revision. */
@NullMarked
package dev.manifestlint.engine.project;

import org.jspecify.annotations.NullMarked;
