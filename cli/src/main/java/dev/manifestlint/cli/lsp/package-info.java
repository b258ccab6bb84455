/** The Language Server Protocol, as a front on the workspace. */
@NullMarked
package dev.manifestlint.cli.lsp;

import org.jspecify.annotations.NullMarked;
