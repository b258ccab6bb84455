/** Routes as text and as diagrams. Internal. */
@NullMarked
package dev.manifestlint.report.route;

import org.jspecify.annotations.NullMarked;
