/** Facts about the component ID index. */
@NullMarked
package dev.manifestlint.fact.index;

import org.jspecify.annotations.NullMarked;
