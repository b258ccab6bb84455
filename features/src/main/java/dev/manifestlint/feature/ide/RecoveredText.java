package dev.manifestlint.feature.ide;

import dev.manifestlint.engine.syntax.ArrayNode;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.syntax.InvalidNode;
import dev.manifestlint.engine.syntax.Member;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.syntax.StringNode;
import dev.manifestlint.source.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The recovered tree of a broken file, printed as valid JSON5, with a mapping between the two texts' offsets. */
final class RecoveredText {
    private static final int DEEPEST = 32;

    private final StringBuilder text = new StringBuilder();
    private final Map<Integer, Span> written = new HashMap<>();
    private final Map<Integer, Integer> movedTo = new HashMap<>();

    RecoveredText(Document document) {
        write(
                document.tree() instanceof ObjectNode root
                        ? root
                        : new ObjectNode(document.file().start(), List.of()),
                0);
    }

    String text() {
        return text.toString();
    }

    /** Where a value of the original text starts in the recovered text, or -1 if it was dropped. */
    int startOf(Span value) {
        return movedTo.getOrDefault(value.start(), -1);
    }

    /** The original span of the value that starts at an offset of the recovered text, or null. */
    @Nullable
    Span originOf(int start) {
        return written.get(start);
    }

    private void write(Node node, int depth) {
        written.put(text.length(), node.head());
        movedTo.put(node.span().start(), text.length());
        if (node instanceof ObjectNode object) {
            text.append('{');
            for (Member member : object.members()) {
                if (isUsable(member.value(), depth)) {
                    quote(member.key()).append(':');
                    write(member.value(), depth + 1);
                    text.append(',');
                }
            }
            text.append('}');
        } else if (node instanceof ArrayNode array) {
            text.append('[');
            for (Node item : array.items()) {
                if (isUsable(item, depth)) {
                    write(item, depth + 1);
                    text.append(',');
                }
            }
            text.append(']');
        } else if (node instanceof StringNode string) {
            quote(string.value());
        } else {
            text.append(node.span().text());
        }
    }

    private static boolean isUsable(Node node, int depth) {
        return depth < DEEPEST && !(node instanceof InvalidNode);
    }

    private StringBuilder quote(String value) {
        return text.append(Insertions.quoted(value));
    }
}
