/** Reads Zzup's manifest, configuration and images. */
@NullMarked
package dev.manifestlint.engine.read.zzup;

import org.jspecify.annotations.NullMarked;
