package dev.manifestlint.engine.input.fidl;

import dev.manifestlint.fact.fidl.ApiLevel;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The attributes and doc comments before a declaration, in either syntax. */
final class Attributes {
    /** The name of an argument that is written without one. */
    private static final String VALUE = "value";

    private final Map<String, Map<String, String>> byName = new HashMap<>();
    private String comments = "";

    private Attributes() {}

    static Attributes read(FidlLexer tokens) throws FidlLexer.Malformed {
        Attributes attributes = new Attributes();
        while (true) {
            attributes.comments = attributes.comments.isEmpty() ? tokens.comments() : attributes.comments;
            if (tokens.accept('@')) {
                attributes.readNew(tokens);
            } else if (tokens.accept('[')) {
                attributes.readOld(tokens);
            } else {
                return attributes;
            }
        }
    }

    private void readNew(FidlLexer tokens) throws FidlLexer.Malformed {
        Map<String, String> arguments = add(tokens);
        if (tokens.accept('(')) {
            while (!tokens.accept(')')) {
                String first = constant(tokens);
                if (tokens.accept('=')) {
                    arguments.put(first, constant(tokens));
                } else {
                    arguments.put(VALUE, first);
                }
                FidlLexer.require(tokens.accept(',') || tokens.is(')'));
            }
        }
    }

    private void readOld(FidlLexer tokens) throws FidlLexer.Malformed {
        while (!tokens.accept(']')) {
            Map<String, String> arguments = add(tokens);
            if (tokens.accept('=')) {
                arguments.put(VALUE, tokens.take(FidlLexer.Kind.STRING));
            }
            FidlLexer.require(tokens.accept(',') || tokens.is(']'));
        }
    }

    private Map<String, String> add(FidlLexer tokens) throws FidlLexer.Malformed {
        Map<String, String> arguments = new HashMap<>();
        byName.put(tokens.take(FidlLexer.Kind.WORD).toLowerCase(Locale.ROOT), arguments);
        return arguments;
    }

    /** A string, a word, or an expression such as {@code -1} or {@code A | B}, of which the last word is returned. */
    private static String constant(FidlLexer tokens) throws FidlLexer.Malformed {
        String value;
        do {
            String sign = tokens.accept('-') ? "-" : "";
            value = sign.concat(
                    tokens.take(tokens.kind() == FidlLexer.Kind.STRING ? FidlLexer.Kind.STRING : FidlLexer.Kind.WORD));
        } while (tokens.accept('|'));
        return value;
    }

    boolean discoverable() {
        return byName.containsKey("discoverable");
    }

    /** The name that {@code @discoverable} sets; empty if it sets none. */
    String discoverableName() {
        Map<String, String> arguments = argumentsOf("discoverable");
        String name = arguments.getOrDefault("name", arguments.getOrDefault(VALUE, ""));
        // Anything else is a constant, whose value is not looked up.
        return name.indexOf('.') > 0 ? name.replace('/', '.') : "";
    }

    String doc() {
        StringJoiner lines = new StringJoiner("\n");
        for (String line : comments.split("\n", -1)) {
            String comment = line.strip();
            if (comment.startsWith("///") && !comment.startsWith("////")) {
                lines.add(comment.substring(comment.startsWith("/// ") ? 4 : 3));
            }
        }
        return argumentsOf("doc").getOrDefault(VALUE, lines.toString()).strip();
    }

    Lifetime lifetime() {
        Map<String, String> available = argumentsOf("available");
        return new Lifetime(
                level(available, "added"),
                level(available, "deprecated"),
                level(available, "removed"),
                level(available, "replaced"),
                byName.containsKey("deprecated"),
                available.getOrDefault("note", argumentsOf("deprecated").getOrDefault(VALUE, "")));
    }

    private static @Nullable ApiLevel level(Map<String, String> available, String argument) {
        String written = available.get(argument);
        return written == null ? null : ApiLevel.parse(written);
    }

    private Map<String, String> argumentsOf(String attribute) {
        return byName.getOrDefault(attribute, Map.of());
    }
}
