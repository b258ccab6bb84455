/** The table of output formats, which is the only class that knows every reporter. Internal. */
@NullMarked
package dev.manifestlint.report.formats;

import org.jspecify.annotations.NullMarked;
