/** What is known of Fuchsia, loaded from data files. */
@NullMarked
package dev.manifestlint.engine.platform;

import org.jspecify.annotations.NullMarked;
