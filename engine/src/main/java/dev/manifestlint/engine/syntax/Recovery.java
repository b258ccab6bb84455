package dev.manifestlint.engine.syntax;

import dev.manifestlint.engine.syntax.Token.Kind;
import dev.manifestlint.fact.input.SyntaxError;
import dev.manifestlint.source.SourceFile;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Error recovery for a text that does not parse. It gives the most likely tree, the errors, and the guessed parts. */
public final class Recovery {
    /** Recovery stops after this many tokens, which is far more than a real manifest has. */
    private static final int MOST_TOKENS = 200_000;
    /** A text that starts with no bracket and has more mistakes than this is assumed not to be JSON5 at all. */
    private static final int MOST_WITHOUT_BRACKET = 3;

    /** A mistake at a token; {@code certain} if nothing around it had to be guessed. */
    private record Mistake(int token, @Nullable SyntaxError error, boolean certain) {}

    private final Node tree;
    private final List<SyntaxError> errors = new ArrayList<>();
    private final BitSet guessed = new BitSet();

    /** Reads {@code text}, which is the file's own or a repaired copy of the same length. */
    Recovery(SourceFile file, String text) {
        List<Token> all = Lexer.tokens(file, text, /* broken= */ true, MOST_TOKENS);
        Layout layout =
                new Layout(all.stream().filter(t -> !t.kind().isTrivia()).toList());
        EditSearch.Result result = EditSearch.of(layout, all.size() < MOST_TOKENS);
        tree = new TreeBuilder(file, text).build(layout, result);

        List<Mistake> mistakes = inTokens(all, layout, result);
        for (TokenEdit edit : result.edits()) {
            mistakes.add(new Mistake(edit.token(), errorOf(edit, layout, all), isCertain(edit, layout)));
        }
        mistakes.sort(Comparator.comparingInt(Mistake::token));
        report(mistakes, layout);
        for (EditSearch.Ambiguity ambiguity = result.ambiguities();
                ambiguity != null;
                ambiguity = ambiguity.earlier()) {
            markGuessed(layout, ambiguity.from(), ambiguity.to());
        }
        if (result.read() < layout.size() || all.size() == MOST_TOKENS) {
            markGuessed(layout, result.read() - 2, layout.size());
        }
        if (!layout.kind(0).opens() && (tree.span().equals(tree.head()) || mistakes.size() > MOST_WITHOUT_BRACKET)) {
            errors.clear();
            markAllGuessed(file);
        }
    }

    Node tree() {
        return tree;
    }

    /** The syntax errors. Empty if recovery found nothing more useful than the parser's own error. */
    List<SyntaxError> errors() {
        return errors;
    }

    boolean isGuessed(Span span) {
        return guessed.get(span.start());
    }

    void markAllGuessed(SourceFile file) {
        guessed.set(0, file.text().length() + 1);
    }

    private static List<Mistake> inTokens(List<Token> all, Layout layout, EditSearch.Result result) {
        int read = result.read();
        for (TokenEdit edit : result.edits()) {
            read = edit.kind() == TokenEdit.Kind.DELETE_REST ? edit.token() : read;
        }
        List<Mistake> mistakes = new ArrayList<>();
        int index = 0;
        for (Token token : all) {
            if (index > read || mistakes.size() == EditSearch.MOST_EDITS) {
                break;
            }
            boolean trivia = token.kind().isTrivia();
            boolean key = layout.kind(index + 1) == Kind.COLON;
            SyntaxError error = SyntaxErrors.in(token, key ? "a key" : "a value");
            if (error != null) {
                mistakes.add(new Mistake(index, error, token.kind() == Kind.HASH_COMMENT));
            }
            index += trivia ? 0 : 1;
        }
        return mistakes;
    }

    private static @Nullable SyntaxError errorOf(TokenEdit edit, Layout layout, List<Token> all) {
        boolean insideComment = edit.kind() == TokenEdit.Kind.FINISH
                && !all.isEmpty()
                && all.get(all.size() - 1).kind() == Kind.UNCLOSED_COMMENT;
        return insideComment ? null : SyntaxErrors.repairedBy(edit, layout);
    }

    private static boolean isCertain(TokenEdit edit, Layout layout) {
        return switch (edit.kind()) {
            case ADD_COMMA, ADD_COLON, ADD_CLOSER, DELETE_REST -> true;
            case FINISH -> layout.kind(edit.token() - 1).closes() || layout.kind(edit.token() - 1) == Kind.COMMA;
            default -> false;
        };
    }

    /** Reports mistakes at adjacent tokens as one, since they usually have one cause, unless both are certain. */
    private void report(List<Mistake> mistakes, Layout layout) {
        Mistake previous = null;
        for (Mistake mistake : mistakes) {
            int at = mistake.token();
            boolean follows =
                    previous != null && at - previous.token() <= 1 && !(previous.certain() && mistake.certain());
            if (follows) {
                markGuessed(layout, at - 2, at + 2);
            } else if (!mistake.certain()) {
                // The previous token is uncertain too: a missing value is placed at its end, and it may be a truncated
                // word.
                markGuessed(layout, at - 1, at + 1);
            }
            if (!follows && mistake.error() != null && errors.size() < EditSearch.MOST_EDITS) {
                errors.add(mistake.error());
            }
            previous = mistake;
        }
    }

    private void markGuessed(Layout layout, int from, int to) {
        int first = Math.max(from, 0);
        if (first < Math.min(to, layout.size())) {
            Span start = layout.token(first).span();
            int end = to < layout.size()
                    ? layout.token(to).span().start()
                    : start.file().text().length() + 1;
            guessed.set(start.start(), end);
        }
    }
}
