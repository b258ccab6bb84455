/** What build files say, set against manifests. */
@NullMarked
package dev.manifestlint.fact.build;

import org.jspecify.annotations.NullMarked;
