/** The content of a CMX manifest, with its includes merged, and of the package metadata before it. */
@NullMarked
package dev.manifestlint.fact.cmx;

import org.jspecify.annotations.NullMarked;
