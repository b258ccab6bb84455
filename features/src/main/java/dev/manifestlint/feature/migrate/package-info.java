/** Writes the CML that is equivalent to a CMX manifest or to meta/sandbox. */
@NullMarked
package dev.manifestlint.feature.migrate;

import org.jspecify.annotations.NullMarked;
