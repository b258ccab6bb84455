/** Implied needs, and the protocols that could meet them. */
@NullMarked
package dev.manifestlint.fact.needs;

import org.jspecify.annotations.NullMarked;
