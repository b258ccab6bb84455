/** Field tables, and the check of a syntax tree against one. */
@NullMarked
package dev.manifestlint.engine.schema;

import org.jspecify.annotations.NullMarked;
