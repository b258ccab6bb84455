package dev.manifestlint.fact.index;

/** An index has a mistake, so that it may list more monikers than were read. */
public record UnreadIndex(SourceFile file) {}
