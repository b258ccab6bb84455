/** Field tables, and the check of a syntax tree against one. */
@NullMarked
package dev.manifestlint.engine.shape;

import org.jspecify.annotations.NullMarked;
