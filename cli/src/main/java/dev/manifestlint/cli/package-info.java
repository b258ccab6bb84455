/** The commands. Internal. */
@NullMarked
package dev.manifestlint.cli;

import org.jspecify.annotations.NullMarked;
