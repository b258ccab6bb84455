package dev.manifestlint.fact.index;

import dev.manifestlint.source.Span;

/**
 * One item of an index's {@code instances}.
 *
 * @param platform whether it is in the platform's index, which is merged with each product's
 * @param moniker normalised; empty if it is missing or invalid, and so is {@code id}
 * @param sharesId whether it has {@code ignore_duplicate_id}
 */
public record IndexEntry(boolean platform, String moniker, Span monikerSpan, String id, Span idSpan, boolean sharesId) {
    public boolean hasSameMoniker(IndexEntry other) {
        return !moniker.isEmpty() && moniker.equals(other.moniker);
    }

    /** Whether some product has both, and this one first. Two products' indexes are never merged. */
    public boolean isMergedBefore(IndexEntry other) {
        return idSpan.file() == other.idSpan.file() ? idSpan.start() < other.idSpan.start() : platform;
    }
}
