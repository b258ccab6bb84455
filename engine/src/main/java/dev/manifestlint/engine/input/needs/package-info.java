/** The protocols that a manifest needs because of its libraries and its other protocols. */
@NullMarked
package dev.manifestlint.engine.input.needs;

import org.jspecify.annotations.NullMarked;
