package dev.manifestlint.fact.input;

import dev.manifestlint.source.SourceFile;
import java.util.List;

/**
 * The result of reading a file.
 *
 * @param readable false if there is no text at all
 * @param problems facts about what went wrong
 */
public record LoadedFile(SourceFile file, boolean readable, List<Object> problems) {}
