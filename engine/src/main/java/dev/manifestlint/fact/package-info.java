/** Facts that every format shares. Public: custom rules match these. */
@NullMarked
package dev.manifestlint.fact;

import org.jspecify.annotations.NullMarked;
