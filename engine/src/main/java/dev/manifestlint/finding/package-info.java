/** What rules produce. Public. */
@NullMarked
package dev.manifestlint.finding;

import org.jspecify.annotations.NullMarked;
