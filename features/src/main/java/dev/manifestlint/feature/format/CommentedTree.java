package dev.manifestlint.feature.format;

import dev.manifestlint.engine.base.Trivia;
import dev.manifestlint.engine.syntax.ArrayNode;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.syntax.Token;
import dev.manifestlint.source.SourceFile;
import dev.manifestlint.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A document's values, with each comment attached to the value that it describes. */
final class CommentedTree {
    final Element root;

    /** The comments below the root. */
    final List<Comment> footer = new ArrayList<>();

    final List<Token> tokens;

    private final SourceFile file;
    private final Deque<Span> unread = new ArrayDeque<>();

    CommentedTree(Document document) {
        file = document.file();
        tokens = document.tokens();
        for (Token token : tokens) {
            if (token.kind().isComment()) {
                unread.add(token.span());
            }
        }
        root = new Element(null, null, document.tree());
        read(root, null);
        readGap(root, file.text().length(), footer);
    }

    private void read(Element element, @Nullable Element previous) {
        readGap(previous, element.span().start(), element.above);
        readGap(null, element.value.span().start(), element.above);
        if (element.value instanceof ObjectNode object) {
            object.members().forEach(member -> element.children.add(new Element(element, member, member.value())));
        } else if (element.value instanceof ArrayNode array) {
            array.items().forEach(item -> element.children.add(new Element(element, null, item)));
        }
        Element last = null;
        for (Element child : element.children) {
            read(child, last);
            last = child;
        }
        readGap(last, element.span().end() - 1, element.closing);
    }

    /** Attaches each comment before {@code end} to the previous element, or adds it to {@code next}. */
    private void readGap(@Nullable Element previous, int end, List<Comment> next) {
        Element owner = previous;
        while (!unread.isEmpty() && unread.element().start() < end) {
            Span span = unread.remove();
            Comment last = next.isEmpty() ? null : next.get(next.size() - 1);
            Comment comment =
                    new Comment(span, last != null && span.line() > last.span().endLine() + 1);
            if (owner != null && !comment.isBlock() && standsBeside(comment, owner)) {
                owner.beside.add(comment);
            } else if (owner != null && comment.isBlock() && trails(span, owner, end)) {
                // cmc never puts a block comment at the end of a line, and would attach this one to the next element.
                // Putting it above keeps it with its own element.
                owner.above.add(comment);
            } else {
                owner = null;
                next.add(comment);
            }
        }
    }

    private static boolean standsBeside(Comment comment, Element element) {
        return element.beside.isEmpty()
                ? comment.span().line() == element.span().endLine()
                : comment.span().line() == element.span().endLine() + element.beside.size()
                        && comment.column() == element.beside.get(0).column();
    }

    /** Whether a block comment is about the element before it, and not about what starts at {@code next}. */
    private boolean trails(Span comment, Element element, int next) {
        if (element.parent == null || comment.line() != element.span().endLine()) {
            return false;
        }
        return file.lineOf(next) > comment.endLine()
                || ",]}".indexOf(file.text().charAt(Trivia.skip(file.text(), comment.end()))) >= 0;
    }

    /** Every element, each before its children. */
    List<Element> elements() {
        List<Element> all = new ArrayList<>(List.of(root));
        for (int i = 0; i < all.size(); i++) {
            all.addAll(all.get(i).children);
        }
        return all;
    }

    List<Token> tokensIn(Span span) {
        return tokens.subList(firstFrom(span.start()), firstFrom(span.end()));
    }

    private int firstFrom(int offset) {
        int found = Collections.binarySearch(
                tokens,
                new Token(Token.Kind.SPACE, file.span(offset, offset)),
                Comparator.comparingInt(token -> token.span().start()));
        return found < 0 ? -found - 1 : found;
    }
}
