/** Sets manifests against the GN and Bazel files that build them. */
@NullMarked
package dev.manifestlint.engine.read.build;

import org.jspecify.annotations.NullMarked;
