/** What git says of a work tree, and its index and revisions as file trees. */
@NullMarked
package dev.manifestlint.engine.vfs.git;

import org.jspecify.annotations.NullMarked;
