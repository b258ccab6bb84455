/** JSON and JSON5 text as a tree with exact spans. */
@NullMarked
package dev.manifestlint.engine.syntax;

import org.jspecify.annotations.NullMarked;
