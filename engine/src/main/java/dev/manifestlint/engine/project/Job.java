package dev.manifestlint.engine.project;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/**
 * A piece of reading that can run on any thread.
 *
 * @param path the file to name if reading crashes
 * @param context true if it is read for the sake of the named files, so that only findings that touch those count
 */
public record Job(Path path, boolean context, Supplier<List<Unit>> read) {}
