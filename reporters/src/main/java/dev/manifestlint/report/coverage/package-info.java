/** The reports of {@code coverage}. */
@NullMarked
package dev.manifestlint.report.coverage;

import org.jspecify.annotations.NullMarked;
