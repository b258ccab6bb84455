package dev.manifestlint.engine.rule;

import dev.manifestlint.source.SourceFile;
import java.util.List;

/**
 * Facts that must be in one session together.
 *
 * @param file the file to name if a rule crashes
 * @param context true if it was read for the sake of other files, so that only findings that touch those count
 */
public record Unit(RuleSet rules, SourceFile file, List<Object> facts, boolean context) {}
