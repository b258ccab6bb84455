/** CML's field tables, and its reading into facts. */
@NullMarked
package dev.manifestlint.engine.cml;

import org.jspecify.annotations.NullMarked;
