/** Editor queries about a position in a manifest, independent of the Language Server Protocol. */
@NullMarked
package dev.manifestlint.feature.ide;

import org.jspecify.annotations.NullMarked;
