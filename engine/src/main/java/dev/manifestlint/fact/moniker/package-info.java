/** Facts about monikers, the paths of child names by which the policy and the ID index know components. */
@NullMarked
package dev.manifestlint.fact.moniker;

import org.jspecify.annotations.NullMarked;
