/** The content of a CML manifest, with its includes merged and its defaults filled in. */
@NullMarked
package dev.manifestlint.fact.cml;

import org.jspecify.annotations.NullMarked;
