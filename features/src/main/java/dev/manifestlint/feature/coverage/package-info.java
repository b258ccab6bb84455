/** Which uses were verified, why the rest were not, and what would verify them. */
@NullMarked
package dev.manifestlint.feature.coverage;

import org.jspecify.annotations.NullMarked;
