/** SARIF 2.1.0, within the limits of GitHub code scanning. Internal. */
@NullMarked
package dev.manifestlint.report.sarif;

import org.jspecify.annotations.NullMarked;
