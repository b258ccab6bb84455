package dev.manifestlint.fact.zzup;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;

/**
 * A folder, relative to {@code zzup.yaml}, that an image is installed in.
 *
 * @param decidedAt the {@code targetDir} that says so, or the image's entry for a default
 * @param certain false for a default that rests on a guess: at what an image's name is, or at a manifest not on disk
 * @param manifestKnown whether the configuration or an installed manifest had a say
 */
public record InstallFolder(
        Manifest manifest,
        String image,
        String folder,
        Span span,
        Span decidedAt,
        boolean certain,
        boolean manifestKnown) {}
