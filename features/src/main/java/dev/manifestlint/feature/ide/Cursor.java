package dev.manifestlint.feature.ide;

import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.syntax.NodePath;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.syntax.Token;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A position in JSON or JSON5 text. It is worked out from the preceding tokens, so the rest may be unfinished.
 *
 * @param frames the brackets that are open at the position, outermost first
 * @param token the word or string that the position touches, if any
 * @param atKey whether a key is expected at the position, as opposed to a value
 */
record Cursor(
        Document document,
        int offset,
        List<Frame> frames,
        @Nullable Token token,
        boolean atKey,
        boolean inComment) {
    /**
     * An open bracket, and the key whose value holds the cursor. The key is empty in an array, or if a key is expected.
     */
    record Frame(int start, boolean object, String key) {
        Frame at(String other) {
            return new Frame(start, object, other);
        }
    }

    static Cursor at(Document document, int offset) {
        List<Frame> frames = new ArrayList<>();
        String word = "";
        Token touched = null;
        boolean inComment = false;
        for (Token token : document.tokens()) {
            Token.Kind kind = token.kind();
            Span span = token.span();
            if (kind.isScalar() && span.start() <= offset && offset <= span.end()) {
                touched = token;
                break;
            } else if (span.start() >= offset) {
                break;
            }
            inComment = kind.isComment() && offset < span.end() + (kind == Token.Kind.BLOCK_COMMENT ? 0 : 1);
            if (kind.opens()) {
                frames.add(new Frame(span.start(), kind == Token.Kind.OPEN_OBJECT, ""));
            } else if (!kind.isTrivia()) {
                word = kind.isScalar() ? contentOf(token).text() : word;
                if (kind.closes() && !frames.isEmpty()) {
                    frames.remove(frames.size() - 1);
                }
                int last = frames.size() - 1;
                if (last >= 0 && frames.get(last).object()) {
                    frames.set(last, frames.get(last).at(kind == Token.Kind.COLON ? word : ""));
                }
            }
        }
        Frame inner = frames.isEmpty() ? null : frames.get(frames.size() - 1);
        return new Cursor(
                document,
                offset,
                frames,
                touched,
                inner != null && inner.object() && inner.key().isEmpty(),
                inComment);
    }

    /** A word, or a string without its quotes. */
    static Span contentOf(Token token) {
        Span span = token.span();
        boolean opened = token.kind() != Token.Kind.WORD && token.kind() != Token.Kind.UNOPENED_STRING;
        boolean closed = token.kind() != Token.Kind.WORD && token.kind() != Token.Kind.UNCLOSED_STRING;
        return span.file().span(span.start() + (opened ? 1 : 0), span.end() - (closed ? 1 : 0));
    }

    /** The touched word or string; empty if there is none. */
    String text() {
        return token == null ? "" : contentOf(token).text();
    }

    /** The keys that lead here, outermost first. */
    List<String> keys() {
        return frames.stream().map(Frame::key).filter(key -> !key.isEmpty()).toList();
    }

    /** The top-level key that leads here; empty if none does. */
    String section() {
        return frames.isEmpty() ? "" : frames.get(0).key();
    }

    /** The innermost key that leads here; empty if none does. */
    String key() {
        List<String> keys = keys();
        return keys.isEmpty() ? "" : keys.get(keys.size() - 1);
    }

    /** A cursor where a further key of the innermost object would go. */
    Cursor atKeyOfEntry() {
        List<Frame> outer = new ArrayList<>(frames);
        Frame inner = outer.remove(outer.size() - 1);
        while (!inner.object()) {
            inner = outer.remove(outer.size() - 1);
        }
        outer.add(inner.at(""));
        return new Cursor(document, offset, outer, null, true, false);
    }

    /** The innermost object around the cursor, from the recovered tree. It is empty if recovery did not find it. */
    ObjectNode entry() {
        for (int i = frames.size() - 1; i >= 0; i--) {
            if (frames.get(i).object()) {
                return objectOf(frames.get(i));
            }
        }
        return new ObjectNode(document.file().start(), List.of());
    }

    ObjectNode objectOf(Frame frame) {
        for (NodePath.Step step : NodePath.to(document.tree(), frame.start())) {
            if (step.node() instanceof ObjectNode object && object.span().start() == frame.start()) {
                return object;
            }
        }
        return new ObjectNode(document.file().span(frame.start(), frame.start() + 1), List.of());
    }
}
