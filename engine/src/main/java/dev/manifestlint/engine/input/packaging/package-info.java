/** Reads FINI and distribution manifests into package entries. */
@NullMarked
package dev.manifestlint.engine.input.packaging;

import org.jspecify.annotations.NullMarked;
