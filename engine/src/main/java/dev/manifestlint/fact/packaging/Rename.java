package dev.manifestlint.fact.packaging;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.Text;

/** A renamed entry; {@code source} is its {@code renamed_source}, followed through any copy entry. */
public record Rename(Manifest manifest, Text written, String source) {}
