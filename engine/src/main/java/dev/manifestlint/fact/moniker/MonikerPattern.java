package dev.manifestlint.fact.moniker;

import dev.manifestlint.source.Span;
import java.util.List;

/** A pattern of the security policy, such as {@code /core/*}. It has passed the grammar. */
public record MonikerPattern(String text, Span span) {
    public static final String ANY_CHILD = "*";
    public static final String ANY_DESCENDANT = "**";

    /** The names in a moniker or a pattern; none for the root. */
    public static List<String> segmentsOf(String text) {
        return text.equals("/") ? List.of() : List.of(text.substring(1).split("/", -1));
    }

    /** Takes the moniker of a static instance, which no segment for the members of a collection matches. */
    public boolean matches(String moniker) {
        if (!text.contains(ANY_CHILD)) {
            return text.equals(moniker);
        }
        List<String> wanted = segmentsOf(text);
        List<String> names = segmentsOf(moniker);
        for (int i = 0; i < Math.min(wanted.size(), names.size()); i++) {
            String segment = wanted.get(i);
            if (segment.equals(ANY_DESCENDANT)) {
                return true;
            } else if (!segment.equals(ANY_CHILD) && !segment.equals(names.get(i))) {
                return false;
            }
        }
        return wanted.size() == names.size();
    }
}
