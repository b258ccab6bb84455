/** The files of one run: where they are and what they say. */
@NullMarked
package dev.manifestlint.engine.project;

import org.jspecify.annotations.NullMarked;
