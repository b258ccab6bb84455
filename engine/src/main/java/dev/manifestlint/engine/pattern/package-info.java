/** Patterns for the names of files. */
@NullMarked
package dev.manifestlint.engine.pattern;

import org.jspecify.annotations.NullMarked;
