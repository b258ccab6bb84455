/** Finished routes, from the steps that the route rules take and from sandboxes. */
@NullMarked
package dev.manifestlint.engine.read.reach;

import org.jspecify.annotations.NullMarked;
