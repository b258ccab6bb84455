/** Compiles, describes and loads rules. */
@NullMarked
package dev.manifestlint.engine.rule;

import org.jspecify.annotations.NullMarked;
