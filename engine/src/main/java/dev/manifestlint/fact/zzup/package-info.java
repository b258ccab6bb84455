/** The content of Zzup's manifest, configuration and images. */
@NullMarked
package dev.manifestlint.fact.zzup;

import org.jspecify.annotations.NullMarked;
