/** Files and places in them. Public: facts and findings refer to these. */
@NullMarked
package dev.manifestlint.source;

import org.jspecify.annotations.NullMarked;
