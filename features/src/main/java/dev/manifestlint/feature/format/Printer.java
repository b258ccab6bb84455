package dev.manifestlint.feature.format;

import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.syntax.Token;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Prints a {@link CommentedTree} in a {@link Style}. */
final class Printer {
    private static final String INDENT = "    ";
    private static final Pattern IDENTIFIER =
            Pattern.compile("(?!(?:true|false|null|NaN|Infinity)$)[A-Za-z_$][\\w$]*+");

    private final CommentedTree tree;
    private final Style style;
    private final String lineEnd;
    private final StringBuilder out = new StringBuilder();

    /** From the old offset of each key, value and comment to its new one. */
    private final NavigableMap<Integer, Integer> offsets = new TreeMap<>();

    Printer(CommentedTree tree, Style style) {
        this.tree = tree;
        this.style = style;
        this.lineEnd = commonestLineEnd(tree.tokens);
        writeLine(tree.root, /* first= */ true, /* comma= */ false);
        writeComments(tree.footer, "", /* spaced= */ true);
    }

    String text() {
        return out.toString();
    }

    NavigableMap<Integer, Integer> offsets() {
        return offsets;
    }

    private static String commonestLineEnd(List<Token> tokens) {
        Map<String, Integer> counts = new LinkedHashMap<>(Map.of("\n", 0));
        for (Token token : tokens) {
            String space = token.kind() == Token.Kind.SPACE ? token.text() : "";
            for (int at = 0; at < space.length(); at++) {
                if (space.startsWith("\r\n", at)) {
                    counts.merge("\r\n", 1, Integer::sum);
                    at++;
                } else if (space.charAt(at) == '\n' || space.charAt(at) == '\r') {
                    counts.merge(space.substring(at, at + 1), 1, Integer::sum);
                }
            }
        }
        return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    private void writeLine(Element element, boolean first, boolean comma) {
        String indent = INDENT.repeat(element.depth);
        List<Comment> above = new ArrayList<>(element.above);
        above.removeIf(comment -> element.asWritten && element.span().contains(comment.span()));
        writeComments(above, indent, !first);
        out.append(indent);
        if (element.asWritten) {
            copy(element.span(), indent);
        } else {
            write(element, indent);
        }
        out.append(comma ? "," : "");
        writeBeside(element.beside);
        out.append(lineEnd);
    }

    private void write(Element element, String indent) {
        if (element.member != null) {
            Span key = element.member.keySpan();
            boolean bare = style.isJson5()
                    && key.end() - key.start() == element.key().length() + 2
                    && IDENTIFIER.matcher(element.key()).matches();
            put(key, bare ? element.key() : key.text());
            out.append(": ");
        }
        put(element.value.head(), element.value.head().text());
        if (!element.isScalar()) {
            writeContent(element, indent);
            out.append(element.value instanceof ObjectNode ? '}' : ']');
        }
    }

    private void writeContent(Element container, String indent) {
        List<Element> children = container.inWrittenOrder ? container.children : style.arrange(container);
        if (container.closing.isEmpty() && children.isEmpty()) {
            return;
        } else if (container.closing.isEmpty()
                && children.size() == 1
                && isPlain(children.get(0))
                && style.collapses(container)) {
            out.append(' ');
            write(children.get(0), indent);
            out.append(' ');
            return;
        }
        out.append(lineEnd);
        for (int i = 0; i < children.size(); i++) {
            writeLine(children.get(i), i == 0, style.isJson5() || i < children.size() - 1);
        }
        writeComments(container.closing, indent + INDENT, !children.isEmpty());
        out.append(indent);
    }

    private static boolean isPlain(Element element) {
        return element.isScalar() && element.above.isEmpty() && element.beside.isEmpty() && !element.asWritten;
    }

    private void writeComments(List<Comment> comments, String indent, boolean spaced) {
        Comment previous = null;
        for (Comment comment : comments) {
            if (previous == null ? spaced : comment.afterBlankLine() || comment.isBlock() || previous.isBlock()) {
                out.append(lineEnd);
            }
            out.append(indent);
            put(comment.span(), String.join(lineEnd, comment.linesAt(indent)));
            out.append(lineEnd);
            previous = comment;
        }
    }

    private void writeBeside(List<Comment> comments) {
        String margin = " ";
        for (Comment comment : comments) {
            out.append(margin);
            int lineStart = out.length();
            while (lineStart > 0 && out.charAt(lineStart - 1) != '\n' && out.charAt(lineStart - 1) != '\r') {
                lineStart--;
            }
            margin = lineEnd + " ".repeat(out.codePointCount(lineStart, out.length()));
            put(comment.span(), comment.span().text().stripTrailing());
        }
    }

    /** Copies text unchanged, except for the indentation of its lines. */
    private void copy(Span span, String indent) {
        String line = span.file().line(span.line()).text();
        String old = line.substring(0, line.length() - line.stripLeading().length());
        for (Token token : tree.tokensIn(span)) {
            String text = token.text();
            if (token.kind() == Token.Kind.SPACE) {
                int margin = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
                out.append(
                        margin > 0 && text.startsWith(old, margin)
                                ? text.substring(0, margin) + indent + text.substring(margin + old.length())
                                : text);
            } else if (token.kind().isScalar()
                    || token.kind().opens()
                    || token.kind().isComment()) {
                put(token.span(), text);
            } else {
                out.append(text);
            }
        }
    }

    private void put(Span source, String text) {
        offsets.put(source.start(), out.length());
        out.append(text);
    }
}
