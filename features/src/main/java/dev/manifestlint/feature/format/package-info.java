/** Lays manifests out, and prints them with their includes merged. */
@NullMarked
package dev.manifestlint.feature.format;

import org.jspecify.annotations.NullMarked;
