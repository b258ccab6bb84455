package dev.manifestlint.fact.index;

import dev.manifestlint.source.SourceFile;

/** An index has a mistake, so that it may list more monikers than were read. */
public record UnreadIndex(SourceFile file) {}
