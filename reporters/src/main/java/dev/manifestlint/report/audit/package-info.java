/** An audit as text, Markdown, CSV, JSON and HTML. Internal. */
@NullMarked
package dev.manifestlint.report.audit;

import org.jspecify.annotations.NullMarked;
