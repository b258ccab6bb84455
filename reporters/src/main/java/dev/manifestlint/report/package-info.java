/** Findings and rule descriptions as text, JSON, SARIF and workflow commands. Internal. */
@NullMarked
package dev.manifestlint.report;

import org.jspecify.annotations.NullMarked;
