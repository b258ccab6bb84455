/** Facts about suppressions and baselines, whose rules run after all others. */
@NullMarked
package dev.manifestlint.fact.suppression;

import org.jspecify.annotations.NullMarked;
