package dev.manifestlint.engine.vfs;

import dev.manifestlint.source.SourceFile;

/** What a user's file is to become. */
public record NewText(SourceFile original, String text) {}
