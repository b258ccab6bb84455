package dev.manifestlint.fact.packaging;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;

/** An explicit {@code elf_runtime_dir}. */
public record RuntimeFolder(Manifest manifest, String destination, String folder, Span span, int order) {}
