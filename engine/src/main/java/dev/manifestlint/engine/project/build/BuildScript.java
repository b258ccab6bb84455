package dev.manifestlint.engine.project.build;

import dev.manifestlint.engine.base.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the calls in a GN or Bazel file, with those of their settings that are plain literals. Nothing is evaluated:
 * a value that is computed, interpolated or set in two ways is marked as unknown.
 */
final class BuildScript {
    private static final Pattern TOKEN = Pattern.compile(
            "#[^\\n\\r]*+|\"\"\"(?s:.*?)\"\"\"|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]++|\\\\.)*+'|[\\w.]++|[+=!<>-]=|\\S");

    /** {@code text} is null unless it is one string; {@code items} are a list's strings, and {@code scopes} its blocks. */
    record Value(@Nullable String text, List<String> items, List<Map<String, Value>> scopes) {}

    /** {@code function("name") { ... }} in GN, or {@code function(name = "name", ...)} in Bazel. */
    record Call(String function, String name, Map<String, Value> settings) {
        /** Null if the setting is not a plain string, and {@code otherwise} if it is absent. */
        @Nullable
        String text(String key, @Nullable String otherwise) {
            Value value = settings.get(key);
            return value == null ? otherwise : value.text();
        }
    }

    private final List<String> tokens;
    private final List<Call> calls = new ArrayList<>();
    private int at;
    private int depth;

    private BuildScript(String text) {
        tokens = TOKEN.matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(token -> !token.startsWith("#"))
                .toList();
    }

    static List<Call> callsIn(String text) {
        BuildScript script = new BuildScript(text);
        while (script.at < script.tokens.size()) {
            script.readBlock(new HashMap<>());
        }
        return script.calls;
    }

    /** Reads up to and past a closing bracket. Settings under an {@code if} count as the block's own. */
    private void readBlock(Map<String, Value> settings) {
        while (at < tokens.size() && depth < Limits.NESTING) {
            String token = tokens.get(at++);
            if (token.equals("}") || token.equals(")") || token.equals("]")) {
                return;
            } else if (token.equals("{") || token.equals("(") || token.equals("[")) {
                readNested(settings);
            } else if (peek(0).equals("=") || peek(0).equals("+=")) {
                at++;
                settings.merge(token, readValue(), BuildScript::joined);
            } else if (peek(0).equals("(") && Character.isLetter(token.charAt(0)) && !token.equals("if")) {
                readCall(token);
            }
        }
        at = tokens.size();
    }

    private void readNested(Map<String, Value> settings) {
        depth++;
        readBlock(settings);
        depth--;
    }

    private void readCall(String function) {
        String name = peek(2).equals(")") ? literal(peek(1)) : null;
        Map<String, Value> settings = new HashMap<>();
        at++;
        readNested(settings);
        if (peek(0).equals("{")) {
            at++;
            readNested(settings);
        } else {
            name = new Call(function, "", settings).text("name", null);
        }
        if (name != null) {
            calls.add(new Call(function, name, settings));
        }
    }

    private Value readValue() {
        Value value = readOperand();
        while (peek(0).equals("+") || peek(0).equals("%")) {
            at++;
            Value more = joined(value, readOperand());
            value = new Value(null, more.items(), more.scopes());
        }
        return value;
    }

    private Value readOperand() {
        if (peek(0).equals("rebase_path") && peek(1).equals("(") && peek(3).equals(")")) {
            at += 4;
            return new Value(literal(tokens.get(at - 2)), List.of(), List.of());
        } else if (!peek(0).equals("[")) {
            String text = literal(peek(0));
            at += text == null ? 0 : 1;
            return new Value(text, List.of(), List.of());
        }
        Value list = new Value(null, new ArrayList<>(), new ArrayList<>());
        for (at++; at < tokens.size() && !peek(0).equals("]"); ) {
            String token = tokens.get(at++);
            String item = literal(token);
            if (item != null && (peek(0).equals(",") || peek(0).equals("]"))) {
                list.items().add(item);
            } else if (token.equals("{") || token.equals("(") || token.equals("[")) {
                list.scopes().add(new HashMap<>());
                readNested(list.scopes().get(list.scopes().size() - 1));
            }
        }
        at++;
        return list;
    }

    private static Value joined(Value left, Value right) {
        return new Value(
                Objects.equals(left.text(), right.text()) ? left.text() : null,
                Stream.concat(left.items().stream(), right.items().stream()).toList(),
                Stream.concat(left.scopes().stream(), right.scopes().stream()).toList());
    }

    private static @Nullable String literal(String token) {
        boolean quoted = token.length() > 1 && (token.startsWith("\"") || token.startsWith("'"));
        return quoted && !token.contains("$") && !token.contains("\\") ? token.substring(1, token.length() - 1) : null;
    }

    private String peek(int ahead) {
        return at + ahead < tokens.size() ? tokens.get(at + ahead) : "";
    }
}
