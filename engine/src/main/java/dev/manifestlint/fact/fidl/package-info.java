/** What FIDL says of the protocol names in a manifest. */
@NullMarked
package dev.manifestlint.fact.fidl;

import org.jspecify.annotations.NullMarked;
