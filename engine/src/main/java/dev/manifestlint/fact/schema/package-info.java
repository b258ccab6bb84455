/** Departures from a format's field table. An owner or subject is a phrase such as "a child" or "`url`". */
@NullMarked
package dev.manifestlint.fact.schema;

import org.jspecify.annotations.NullMarked;
