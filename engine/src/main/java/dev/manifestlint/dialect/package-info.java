/** Which compilers' verdicts count. Public. */
@NullMarked
package dev.manifestlint.dialect;

import org.jspecify.annotations.NullMarked;
