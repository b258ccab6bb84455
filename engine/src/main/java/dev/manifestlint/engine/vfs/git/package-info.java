/** Git revisions as file trees. */
@NullMarked
package dev.manifestlint.engine.vfs.git;

import org.jspecify.annotations.NullMarked;
