/** Links parents to children, and gathers the facts of each family of manifests for the route rules. */
@NullMarked
package dev.manifestlint.engine.input.routes;

import org.jspecify.annotations.NullMarked;
