/** The workspace and its snapshots, which take a run from files to findings. */
@NullMarked
package dev.manifestlint.engine.analysis;

import org.jspecify.annotations.NullMarked;
