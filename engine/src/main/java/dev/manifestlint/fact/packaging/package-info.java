/** The content of FINI and distribution manifests. */
@NullMarked
package dev.manifestlint.fact.packaging;

import org.jspecify.annotations.NullMarked;
