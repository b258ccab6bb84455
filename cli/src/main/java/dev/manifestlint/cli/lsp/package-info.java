/** The Language Server Protocol front end to the workspace. */
@NullMarked
package dev.manifestlint.cli.lsp;

import org.jspecify.annotations.NullMarked;
