/** Facts about includes. */
@NullMarked
package dev.manifestlint.fact.include;

import org.jspecify.annotations.NullMarked;
