/** What happens to findings after the rules: levels, suppressions, baselines and fixes. */
@NullMarked
package dev.manifestlint.engine.review;

import org.jspecify.annotations.NullMarked;
