package dev.manifestlint.report;

import java.util.List;
import java.util.Set;

/**
 * One row of {@code ReportFormats}.
 *
 * @param name the value of {@code --format}
 * @param extensions those of an {@code --output} file that choose this format, without the dot
 */
public record ReportFormat<T>(String name, List<String> extensions, Reporter<T> reporter, Set<Trait> traits) {
    /** What a command has to know about a format. */
    public enum Trait {
        FOR_PEOPLE,
        /** The report has no place for a summary, so that goes to standard error. */
        SEPARATE_SUMMARY,
        /** The report lists the findings that {@code --since} silences. */
        LISTS_OLD_FINDINGS,
        /** The report names the project and its commit. */
        SHOWS_PROVENANCE
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }
}
