/** What GN and Bazel files install, and under which names. */
@NullMarked
package dev.manifestlint.engine.input.build;

import org.jspecify.annotations.NullMarked;
