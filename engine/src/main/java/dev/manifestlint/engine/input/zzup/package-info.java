/** Reads Zzup's manifest, configuration and images. */
@NullMarked
package dev.manifestlint.engine.input.zzup;

import org.jspecify.annotations.NullMarked;
