/** What an editor asks about a place in a manifest, in no protocol's terms. */
@NullMarked
package dev.manifestlint.feature.ide;

import org.jspecify.annotations.NullMarked;
