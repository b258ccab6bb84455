package dev.manifestlint.feature.format;

import dev.manifestlint.engine.syntax.ArrayNode;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.NumberNode;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.syntax.StringNode;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes merged values as JSON with comments, for the formatter to lay out. */
final class MergedText {
    private static final Pattern JSON_NUMBER = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?");

    private final StringBuilder out = new StringBuilder();
    private final boolean commented;

    private MergedText(boolean commented) {
        this.commented = commented;
    }

    static String of(MergedValue root, boolean commented) {
        MergedText text = new MergedText(commented);
        text.write("", root, "");
        return text.out.toString();
    }

    private void write(String label, MergedValue value, String separator) {
        boolean scalar = !(value.node instanceof ObjectNode || value.node instanceof ArrayNode);
        List<String> notes = commented ? value.notes : List.of();
        if (!scalar) {
            out.append('\n');
            notes.forEach(note -> out.append("// ").append(escapeControls(note)).append('\n'));
        }
        out.append(label);
        if (value.whole) {
            out.append(json(value.node));
        } else if (value.node instanceof ObjectNode) {
            out.append('{');
            int left = value.members.size();
            for (Map.Entry<String, MergedValue> member : value.members.entrySet()) {
                write(quoted(member.getKey()) + ":", member.getValue(), --left > 0 ? "," : "");
            }
            out.append('}');
        } else {
            out.append('[');
            int left = value.items.size();
            for (MergedValue item : value.items) {
                write("", item, --left > 0 ? "," : "");
            }
            out.append(']');
        }
        out.append(separator);
        if (scalar && !notes.isEmpty()) {
            out.append(" // ").append(escapeControls(String.join("; ", notes))).append('\n');
        }
    }

    private static String json(Node node) {
        if (node instanceof ObjectNode object) {
            return MergedValue.membersOf(object).stream()
                    .map(member -> quoted(member.key()) + ":" + json(member.value()))
                    .collect(Collectors.joining(",", "{", "}"));
        } else if (node instanceof ArrayNode array) {
            return array.items().stream().map(MergedText::json).collect(Collectors.joining(",", "[", "]"));
        } else if (node instanceof StringNode string) {
            return quoted(string.value());
        } else if (node instanceof NumberNode number
                && !JSON_NUMBER.matcher(node.span().text()).matches()) {
            // JSON has no Infinity or NaN.
            return number.value() == null ? "null" : number.canonical();
        }
        return node.span().text();
    }

    private static String quoted(String text) {
        return '"' + escapeControls(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
    }

    /** Escapes the characters that would end a comment, or that a terminal or CI log would take for a command. */
    private static String escapeControls(String text) {
        StringBuilder safe = new StringBuilder();
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            boolean unsafe = switch (Character.getType(c)) {
                case Character.CONTROL,
                        Character.FORMAT,
                        Character.SURROGATE,
                        Character.LINE_SEPARATOR,
                        Character.PARAGRAPH_SEPARATOR -> true;
                default -> text.startsWith("##[", at);
            };
            safe.append(unsafe ? "\\u" + HexFormat.of().toHexDigits(c) : String.valueOf(c));
        }
        return safe.toString();
    }
}
