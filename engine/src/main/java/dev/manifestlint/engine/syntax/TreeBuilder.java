package dev.manifestlint.engine.syntax;

import dev.manifestlint.engine.syntax.Token.Kind;
import dev.manifestlint.source.SourceFile;
import dev.manifestlint.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds the syntax tree from the tokens of a broken text and the edits that repair it. */
final class TreeBuilder {
    private static final class Container {
        final boolean object;
        final int start;
        final List<Member> members = new ArrayList<>();
        final List<Node> items = new ArrayList<>();

        @Nullable
        StringNode key;

        Container(boolean object, int start) {
            this.object = object;
            this.start = start;
        }
    }

    private final SourceFile file;
    private final String text;
    private final Deque<Container> open = new ArrayDeque<>();
    private Node root;
    private int end;

    TreeBuilder(SourceFile file, String text) {
        this.file = file;
        this.text = text;
        this.root = new InvalidNode(file.start());
    }

    Node build(Layout layout, EditSearch.Result result) {
        Deque<TokenEdit> edits = new ArrayDeque<>(result.edits());
        for (int at = 0; at < result.read(); at++) {
            Token token = layout.token(at);
            boolean taken = true;
            while (!edits.isEmpty() && edits.getFirst().token() == at) {
                TokenEdit.Kind edit = edits.removeFirst().kind();
                switch (edit) {
                    case ADD_OBJECT, ADD_ARRAY -> open(edit == TokenEdit.Kind.ADD_OBJECT, token);
                    case ADD_CLOSER -> close();
                    case ADD_VALUE -> add(new InvalidNode(file.span(end, end)));
                    case SWAP_OPENER -> {
                        open(token.kind() != Kind.OPEN_OBJECT, token);
                        end = token.span().end();
                        taken = false;
                    }
                    case DELETE -> taken = false;
                    case REPLACE -> taken = token.kind().closes();
                    case DELETE_REST -> {
                        return root;
                    }
                    default -> {}
                }
            }
            if (taken) {
                take(token);
            }
        }
        // Unclosed containers extend to the end of the text, because the author may be typing there.
        end = text.length();
        while (!open.isEmpty()) {
            close();
        }
        return root;
    }

    private void take(Token token) {
        Kind kind = token.kind();
        if (kind.opens()) {
            open(kind == Kind.OPEN_OBJECT, token);
        }
        end = token.span().end();
        Container in = open.peek();
        if (kind.closes()) {
            close();
        } else if (kind.isScalar() && in != null && in.object && in.key == null) {
            in.key = new StringNode(token.span(), textOf(token));
        } else if (kind.isScalar()) {
            Node literal = kind == Kind.WORD ? Json5Tokens.literal(token.text(), token.span()) : null;
            add(literal != null ? literal : new StringNode(token.span(), textOf(token)));
        }
    }

    private String textOf(Token token) {
        Span span = token.span();
        String written = text.substring(span.start(), span.end());
        return switch (token.kind()) {
            case WORD -> Objects.requireNonNullElse(Json5Tokens.identifier(written), written);
            case UNCLOSED_STRING -> written.substring(1);
            case UNOPENED_STRING -> written.substring(0, written.length() - 1);
            case STRING ->
                Objects.requireNonNullElse(Json5Tokens.string(written), written.substring(1, written.length() - 1));
            default -> written.substring(1, written.length() - 1);
        };
    }

    private void open(boolean object, Token first) {
        end = first.span().start();
        open.push(new Container(object, end));
    }

    private void close() {
        if (open.getFirst().key != null) {
            add(new InvalidNode(file.span(end, end)));
        }
        Container closed = open.pop();
        Span span = file.span(closed.start, end);
        add(closed.object ? new ObjectNode(span, closed.members) : new ArrayNode(span, closed.items));
    }

    private void add(Node value) {
        Container in = open.peek();
        if (in == null) {
            root = value;
        } else if (in.key == null) {
            in.items.add(value);
        } else {
            in.members.add(new Member(in.key.value(), in.key.span(), value));
            in.key = null;
        }
    }
}
