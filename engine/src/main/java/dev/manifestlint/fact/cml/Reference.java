package dev.manifestlint.fact.cml;

import dev.manifestlint.source.Span;
import java.util.List;
import java.util.Locale;

/**
 * A {@code from}, {@code to}, {@code scope} or {@code environment} value.
 *
 * @param name what follows the {@code #}; empty for a keyword
 * @param dictionaries the path through dictionaries, as in {@code parent/diagnostics}; usually empty
 * @param span the value, or the capability's name where the value is a default
 */
public record Reference(Kind kind, String name, List<String> dictionaries, String text, Span span) {
    /** What a reference starts with. */
    public enum Kind {
        PARENT,
        SELF,
        FRAMEWORK,
        DEBUG,
        VOID,
        ALL,
        NAMED,
        /** Missing or malformed, which has been reported. */
        UNKNOWN
    }

    /** Reads text that has passed the grammar of references. */
    public static Reference parse(String text, Span span) {
        List<String> segments = List.of(text.split("/", -1));
        String first = segments.get(0);
        boolean named = first.startsWith("#");
        Kind kind = named ? Kind.NAMED : Kind.valueOf(first.toUpperCase(Locale.ROOT));
        return new Reference(kind, named ? first.substring(1) : "", segments.subList(1, segments.size()), text, span);
    }

    public static Reference unknown(Span span) {
        return new Reference(Kind.UNKNOWN, "", List.of(), "", span);
    }

    /** Whether it goes through no dictionary. */
    public boolean direct() {
        return dictionaries.isEmpty();
    }

    /** The first dictionary that it goes through; empty if it is direct. */
    public String dictionary() {
        return direct() ? "" : dictionaries.get(0);
    }

    @Override
    public String toString() {
        return text;
    }
}
