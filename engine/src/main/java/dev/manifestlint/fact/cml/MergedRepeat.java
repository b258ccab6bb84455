package dev.manifestlint.fact.cml;

import dev.manifestlint.dialect.Compilers;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;

/**
 * An entry that repeats one from another file, and that at least one compiler merges away. It gives no other fact.
 *
 * @param what such as "protocol `a`"
 * @param redundant whether deleting it would change nothing
 * @param refusedBy the compilers that do not merge it, and so find a duplicate
 */
public record MergedRepeat(
        Manifest manifest, Span span, Span first, String what, boolean redundant, Compilers refusedBy) {
    /** Whether both entries are in the same shard, whose own repeats are merged too. */
    public boolean withinOneFile() {
        return span.file() == first.file();
    }
}
