/** Applies safe fixes, round by round, in memory. */
@NullMarked
package dev.manifestlint.feature.fix;

import org.jspecify.annotations.NullMarked;
