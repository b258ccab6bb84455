/** What the targets that compile and package a manifest demand of it. */
@NullMarked
package dev.manifestlint.engine.input.demands;

import org.jspecify.annotations.NullMarked;
