/** JSON and JSON5 text as tokens, and as a tree with exact spans whatever its mistakes. */
@NullMarked
package dev.manifestlint.engine.syntax;

import org.jspecify.annotations.NullMarked;
