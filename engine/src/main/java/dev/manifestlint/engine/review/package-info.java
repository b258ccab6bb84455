/** What happens to findings after the rules: levels, suppressions and baselines. */
@NullMarked
package dev.manifestlint.engine.review;

import org.jspecify.annotations.NullMarked;
