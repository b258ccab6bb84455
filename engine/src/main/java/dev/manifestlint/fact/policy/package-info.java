/** Facts about the component manager's security policy, and about what components ask of it. */
@NullMarked
package dev.manifestlint.fact.policy;

import org.jspecify.annotations.NullMarked;
