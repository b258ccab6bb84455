/** Reads Zzup's manifest, configuration and images. */
@NullMarked
package dev.manifestlint.engine.zzup;

import org.jspecify.annotations.NullMarked;
