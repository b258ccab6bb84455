package dev.manifestlint.fact.cmx;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.Text;
import dev.manifestlint.finding.Spelling;
import dev.manifestlint.source.Span;
import java.util.List;
import java.util.Objects;

/**
 * A member of a CMX manifest or of {@code meta/runtime}, at any depth.
 *
 * @param key dotted, such as {@code program.binary}
 * @param text the value if it is a string, else empty
 * @param items the strings of an array
 * @param order rises through the merged manifest, included files first
 */
public record Property(
        Manifest manifest, String key, Span keySpan, Span span, Kind kind, String text, List<Text> items, int order) {
    /** How a value merges: objects and arrays do, and scalars conflict. */
    public enum Kind {
        OBJECT,
        ARRAY,
        SCALAR,
        /** Already reported as wrong. */
        INVALID
    }

    private static final String PROGRAM = "program.";
    private static final List<String> PROGRAM_KEYS = List.of("binary", "data", "args", "env_vars");

    /** The key of {@code program} that this one is a misspelling of; empty if it is none. */
    public String meantKey() {
        if (!key.startsWith(PROGRAM) || PROGRAM_KEYS.contains(key.substring(PROGRAM.length()))) {
            return "";
        }
        return Objects.requireNonNullElse(Spelling.nearest(key.substring(PROGRAM.length()), PROGRAM_KEYS), "");
    }
}
