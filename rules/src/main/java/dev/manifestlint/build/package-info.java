/** The build step that compiles the DRL. */
@NullMarked
package dev.manifestlint.build;

import org.jspecify.annotations.NullMarked;
