/** Gathers the facts that routes across components are followed with. */
@NullMarked
package dev.manifestlint.engine.read.route;

import org.jspecify.annotations.NullMarked;
