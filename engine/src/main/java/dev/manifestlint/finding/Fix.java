package dev.manifestlint.finding;

import dev.manifestlint.source.Span;
import java.util.List;

/**
 * A repair for a finding.
 *
 * @param safe whether {@code --fix} may apply it: it is mechanical, grants no further access, and is refused by
 *     no compiler that accepted the manifest
 */
public record Fix(String description, List<Edit> edits, boolean safe) {
    public Fix {
        edits = List.copyOf(edits);
    }

    /** Replaces a key or string with another word, keeping its quotes. */
    public static Fix respell(Span word, String replacement) {
        String written = word.text();
        String quote = written.startsWith("\"") || written.startsWith("'") ? written.substring(0, 1) : "";
        return new Fix(
                "Write `" + replacement + "`", List.of(new Edit(word, quote + replacement + quote)), /* safe= */ true);
    }

    /** Removes an array item, or a member from its key through its value, with its comma and its suppression comments. */
    public static Fix remove(Span item, String description) {
        return new Fix(description, Removal.of(item), /* safe= */ true);
    }

    /** The same repair, to be shown but never applied. */
    public Fix suggestedOnly() {
        return new Fix(description, edits, /* safe= */ false);
    }
}
