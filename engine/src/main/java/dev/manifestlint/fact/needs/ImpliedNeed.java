package dev.manifestlint.fact.needs;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Unseen;
import dev.manifestlint.source.Span;
import java.util.List;

/**
 * A protocol that a component needs because of something else that it has.
 *
 * @param cause a library's label, or a protocol
 * @param causeAt the target that links the library, or the protocol's use
 * @param anyOf the protocols that can meet the need, the one to advise first
 * @param otherwise what goes wrong without it, as a clause
 * @param testsExempt whether tests commonly do without it
 */
public record ImpliedNeed(
        Manifest manifest,
        boolean ofLibrary,
        String cause,
        Span causeAt,
        List<String> anyOf,
        String otherwise,
        boolean testsExempt,
        boolean inTest) {
    /** The place in the manifest's own file. A shard is not at fault, since its includer may add what is needed. */
    public Span span() {
        return causeAt.file().equals(manifest.file()) ? causeAt : manifest.span();
    }

    public String advised() {
        return anyOf.get(0);
    }

    public boolean mayBeIn(Unseen unseen) {
        return anyOf.stream().anyMatch(unseen::covers);
    }
}
