/** Facts about suppressions and baselines, judged after all other rules have run. */
@NullMarked
package dev.manifestlint.fact.suppression;

import org.jspecify.annotations.NullMarked;
