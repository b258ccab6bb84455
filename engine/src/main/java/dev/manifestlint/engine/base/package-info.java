/** Small helpers that know nothing of manifests. */
@NullMarked
package dev.manifestlint.engine.base;

import org.jspecify.annotations.NullMarked;
