/** Who asks for what: the content of an audit. */
@NullMarked
package dev.manifestlint.engine.audit;

import org.jspecify.annotations.NullMarked;
