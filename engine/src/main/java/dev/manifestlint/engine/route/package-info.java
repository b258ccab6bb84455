/** Works out which manifest each child is, and gathers the components whose routes meet. */
@NullMarked
package dev.manifestlint.engine.route;

import org.jspecify.annotations.NullMarked;
