/** Structured config values, in build files and in JSON5 files. */
@NullMarked
package dev.manifestlint.engine.input.values;

import org.jspecify.annotations.NullMarked;
