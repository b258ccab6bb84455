/** Reads FINI and distribution manifests into package entries. */
@NullMarked
package dev.manifestlint.engine.packaging;

import org.jspecify.annotations.NullMarked;
