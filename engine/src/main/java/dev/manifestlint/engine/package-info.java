/** Runs a check from paths to findings. This package and those below it are internal. */
@NullMarked
package dev.manifestlint.engine;

import org.jspecify.annotations.NullMarked;
