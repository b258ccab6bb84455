package dev.manifestlint.fact.fidl;

import dev.manifestlint.source.Span;

/**
 * A protocol or service that a manifest takes from elsewhere.
 *
 * @param noun {@code protocol} or {@code service}
 */
public record Mention(String noun, String name, Span span, Role role) {
    /** With the name's span, the topic of any finding that FIDL gives about a name. */
    public static final String TOPIC = "name in FIDL";

    /** What the manifest does with it. */
    public enum Role {
        USES,
        OFFERS,
        EXPOSES
    }

    /** The name in a quoted string, where a finding about it is. */
    public static String nameAt(Span span) {
        String quoted = span.text();
        return quoted.length() < 2 ? quoted : quoted.substring(1, quoted.length() - 1);
    }
}
