/** Finds the files that CML and CMX manifests include, and those that include them. */
@NullMarked
package dev.manifestlint.engine.include;

import org.jspecify.annotations.NullMarked;
