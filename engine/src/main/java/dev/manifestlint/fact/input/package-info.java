/** Facts about input that could not be read as it stands. */
@NullMarked
package dev.manifestlint.fact.input;

import org.jspecify.annotations.NullMarked;
