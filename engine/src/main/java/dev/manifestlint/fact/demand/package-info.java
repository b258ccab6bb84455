/** What the build demands of a manifest. */
@NullMarked
package dev.manifestlint.fact.demand;

import org.jspecify.annotations.NullMarked;
