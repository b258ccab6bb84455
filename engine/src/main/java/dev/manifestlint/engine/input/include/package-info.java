/** Where includes lead, and who includes whom. */
@NullMarked
package dev.manifestlint.engine.input.include;

import org.jspecify.annotations.NullMarked;
