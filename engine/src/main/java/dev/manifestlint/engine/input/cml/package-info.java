/** CML's field tables, and its reading into facts. */
@NullMarked
package dev.manifestlint.engine.input.cml;

import org.jspecify.annotations.NullMarked;
