/** Reads the component manager's security policy, and gathers what components ask of it. */
@NullMarked
package dev.manifestlint.engine.input.policy;

import org.jspecify.annotations.NullMarked;
