package dev.manifestlint.engine.read;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.SourceFile;
import java.util.List;

/**
 * Facts that must be in one session together.
 *
 * @param file the file to name if a rule crashes
 * @param context true if it was read for the sake of other files, so that only findings that touch those count
 */
public record Unit(RuleSet rules, SourceFile file, List<Object> facts, boolean context) {
    /** A manifest's content, and its problems as files, each for its own rules. */
    public static List<Unit> withProblems(
            RuleSet rules, Manifest manifest, List<Object> facts, List<Object> problems, boolean context) {
        return List.of(
                new Unit(rules, manifest.file(), facts, context),
                new Unit(RuleSet.INPUT, manifest.file(), problems, context));
    }
}
