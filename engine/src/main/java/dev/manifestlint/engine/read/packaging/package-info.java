/** Reads FINI and distribution manifests into package entries. */
@NullMarked
package dev.manifestlint.engine.read.packaging;

import org.jspecify.annotations.NullMarked;
