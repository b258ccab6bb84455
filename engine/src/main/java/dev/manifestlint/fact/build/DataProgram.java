package dev.manifestlint.fact.build;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;

/**
 * The {@code program.data} of a CMX, and a native program of that name that its target installs.
 *
 * @param program that program's path in the package
 * @param hasRunner whether the manifest names a runner, or may have one that was not read
 */
public record DataProgram(Manifest manifest, Span span, String data, String program, boolean hasRunner) {}
