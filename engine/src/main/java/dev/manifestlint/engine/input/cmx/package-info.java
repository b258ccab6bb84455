/** The field tables of CMX, meta/sandbox and meta/runtime, and their reading into facts. */
@NullMarked
package dev.manifestlint.engine.input.cmx;

import org.jspecify.annotations.NullMarked;
