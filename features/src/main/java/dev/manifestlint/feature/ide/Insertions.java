package dev.manifestlint.feature.ide;

import dev.manifestlint.engine.base.Trivia;
import dev.manifestlint.engine.syntax.ArrayNode;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.finding.Edit;
import dev.manifestlint.source.SourceFile;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds edits that insert into JSON5 text and follow its existing layout. */
final class Insertions {
    private static final String INDENT = "    ";

    private Insertions() {}

    static String quoted(String value) {
        StringBuilder text = new StringBuilder("\"");
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (c < ' ' || c == 0x2028 || c == 0x2029) {
                text.append(String.format("\\u%04x", (int) c));
            } else {
                text.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        return text.append('"').toString();
    }

    static String lineEnd(SourceFile file) {
        return file.text().contains("\r\n") ? "\r\n" : "\n";
    }

    /** The white space that starts the line of an offset. */
    static String indentAt(SourceFile file, int offset) {
        String line = file.line(file.lineOf(offset)).text();
        return line.substring(0, line.length() - line.stripLeading().length());
    }

    static boolean startsLine(Span span) {
        return indentAt(span.file(), span.start()).length() == span.column() - 1;
    }

    /**
     * The edits that append an object to a top-level list, creating the list if needed. Empty if the file does not
     * parse to an object, or the key's value is not a list.
     */
    static List<Edit> entry(Document document, String key, List<String> members) {
        if (!document.whole() || !(document.root() instanceof ObjectNode root)) {
            return List.of();
        }
        SourceFile file = document.file();
        Span first = root.members().isEmpty() ? null : root.members().get(0).keySpan();
        String step = first != null && startsLine(first) && first.column() > 1 ? indentAt(file, first.start()) : INDENT;
        String inline = "{ " + String.join(", ", members) + " }";
        List<String> block = new ArrayList<>(List.of("{"));
        members.forEach(member -> block.add(step + member + ","));
        block.add("}");
        Node list = root.get(key);
        if (list instanceof ArrayNode array) {
            Span last = array.items().isEmpty()
                    ? null
                    : array.items().get(array.items().size() - 1).span();
            return append(
                    array, last, inline, last != null && last.line() == last.endLine() ? List.of(inline) : block, step);
        } else if (list != null) {
            return List.of();
        }
        List<String> member = new ArrayList<>(List.of(key + ": ["));
        block.forEach(line -> member.add(step + line));
        member.add("]");
        return append(
                root,
                first == null
                        ? null
                        : root.members().get(root.members().size() - 1).span(),
                key + ": [ " + inline + " ]",
                member,
                step);
    }

    private static List<Edit> append(
            Node container, @Nullable Span last, String inline, List<String> lines, String step) {
        SourceFile file = container.span().file();
        Span closer = file.span(container.span().end() - 1, container.span().end());
        if (!startsLine(closer)) {
            int after = last == null ? container.span().start() + 1 : last.end();
            return List.of(new Edit(
                    file.span(after, after),
                    last != null ? ", " + inline : " " + inline + (after == closer.start() ? " " : "")));
        }
        String indent =
                last != null && startsLine(last) ? indentAt(file, last.start()) : indentAt(file, closer.start()) + step;
        List<Edit> edits = new ArrayList<>();
        if (last != null && !file.text().startsWith(",", Trivia.skip(file.text(), last.end()))) {
            edits.add(new Edit(file.span(last.end(), last.end()), ","));
        }
        int lineStart = file.line(closer.line()).start();
        edits.add(new Edit(
                file.span(lineStart, lineStart),
                indent + String.join(lineEnd(file) + indent, lines) + "," + lineEnd(file)));
        return edits;
    }
}
