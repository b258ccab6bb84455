/** Reads the names that FIDL files declare, and looks up those that manifests ask for. */
@NullMarked
package dev.manifestlint.engine.input.fidl;

import org.jspecify.annotations.NullMarked;
