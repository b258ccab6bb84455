/** The list of input kinds, each of which has a package below this one. */
@NullMarked
package dev.manifestlint.engine.input;

import org.jspecify.annotations.NullMarked;
