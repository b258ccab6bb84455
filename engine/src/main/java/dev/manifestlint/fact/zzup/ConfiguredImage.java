package dev.manifestlint.fact.zzup;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;

/** An entry of the images in {@code zzup.yaml}; {@code kind} is its value's type, such as "a string". */
public record ConfiguredImage(Manifest manifest, String image, Span span, String kind) {}
