/** Who asks for what: the content of an audit. */
@NullMarked
package dev.manifestlint.feature.audit;

import org.jspecify.annotations.NullMarked;
