/** The reports of {@code who} and {@code impact}. */
@NullMarked
package dev.manifestlint.report.reach;

import org.jspecify.annotations.NullMarked;
