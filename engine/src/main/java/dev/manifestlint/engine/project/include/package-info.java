/** Where includes lead, and who includes whom. */
@NullMarked
package dev.manifestlint.engine.project.include;

import org.jspecify.annotations.NullMarked;
