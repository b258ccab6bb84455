package dev.manifestlint.fact.schema;

import dev.manifestlint.source.Span;
import java.util.List;

/** An entry that names no capability. */
public record MissingType(Span span, String owner, List<String> typeKeys) {}
