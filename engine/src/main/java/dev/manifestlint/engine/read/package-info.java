/** What readers hand to the rules. */
@NullMarked
package dev.manifestlint.engine.read;

import org.jspecify.annotations.NullMarked;
