/** File trees: the only code that reads or writes files. */
@NullMarked
package dev.manifestlint.engine.vfs;

import org.jspecify.annotations.NullMarked;
