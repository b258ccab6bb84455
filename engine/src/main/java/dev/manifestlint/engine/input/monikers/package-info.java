/** Works out the monikers of the components below the root, for the security policy and the component ID index. */
@NullMarked
package dev.manifestlint.engine.input.monikers;

import org.jspecify.annotations.NullMarked;
