/** The Java entry point. Public. */
@NullMarked
package dev.manifestlint;

import org.jspecify.annotations.NullMarked;
