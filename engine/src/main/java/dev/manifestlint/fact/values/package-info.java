/** The values that the build gives to structured config. */
@NullMarked
package dev.manifestlint.fact.values;

import org.jspecify.annotations.NullMarked;
