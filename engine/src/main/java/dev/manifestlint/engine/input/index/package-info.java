/** Reads component ID indexes, and gathers the uses of storage that they must list. */
@NullMarked
package dev.manifestlint.engine.input.index;

import org.jspecify.annotations.NullMarked;
