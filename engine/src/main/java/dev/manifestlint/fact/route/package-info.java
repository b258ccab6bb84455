/** The facts that routes across components are followed with. Internal: custom rules do not see them. */
@NullMarked
package dev.manifestlint.fact.route;

import org.jspecify.annotations.NullMarked;
