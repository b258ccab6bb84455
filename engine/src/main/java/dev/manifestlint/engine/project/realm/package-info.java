/** Which manifests are the parents and children of which. */
@NullMarked
package dev.manifestlint.engine.project.realm;

import org.jspecify.annotations.NullMarked;
