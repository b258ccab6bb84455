/** The build step that spares the command line's jar some linking at start-up. */
@NullMarked
package dev.manifestlint.cli.prelink;

import org.jspecify.annotations.NullMarked;
