/** Applies safe fixes, round by round, in memory. */
@NullMarked
package dev.manifestlint.engine.fix;

import org.jspecify.annotations.NullMarked;
