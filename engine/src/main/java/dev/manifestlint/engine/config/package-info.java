/** The optional configuration file. */
@NullMarked
package dev.manifestlint.engine.config;

import org.jspecify.annotations.NullMarked;
