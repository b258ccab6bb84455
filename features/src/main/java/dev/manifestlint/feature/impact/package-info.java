/** Who can reach a capability, and what a change grants and takes away. */
@NullMarked
package dev.manifestlint.feature.impact;

import org.jspecify.annotations.NullMarked;
