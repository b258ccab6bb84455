package dev.manifestlint.engine.syntax;

import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.engine.base.Trivia;
import dev.manifestlint.engine.syntax.Token.Kind;
import dev.manifestlint.engine.syntax.TokenEdit.Expected;
import dev.manifestlint.fact.input.SyntaxError;
import dev.manifestlint.source.SourceFile;
import dev.manifestlint.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The wording of syntax errors. A baseline identifies each error by the text of its span and by the backquoted parts of
 * its message, so changing those invalidates stored baselines.
 */
final class SyntaxErrors {
    private static final String END = "the end of the file";

    private SyntaxErrors() {}

    static SyntaxError unclosedString(SourceFile file, int start) {
        return new SyntaxError(
                file.span(start, Math.max(start, file.line(file.lineOf(start)).end())),
                "This string is not closed on its line.",
                "Add the closing quote.");
    }

    static SyntaxError invalidEscape(Span string) {
        return new SyntaxError(string, "This string has an invalid escape.", "Write a literal backslash as `\\\\`.");
    }

    static SyntaxError unclosedComment(SourceFile file, int start) {
        return new SyntaxError(file.span(start, start + 2), "This comment is never closed.", "End it with `*/`.");
    }

    static SyntaxError cutShort(Span bracket) {
        return new SyntaxError(
                bracket,
                "The file ends before the " + named(bracket) + " is closed.",
                "Add the closing bracket, or restore the rest of the file.");
    }

    static SyntaxError unexpected(SourceFile file, int at, String expected, String remedy) {
        String text = file.text();
        Span span = file.span(at, Math.max(Json5Tokens.wordEnd(text, at), Trivia.tokenEnd(text, at)));
        return new SyntaxError(
                span, "Expected " + expected + " but found `" + Messages.shorten(span.text(), 40) + "`.", remedy);
    }

    /** The error within a single token, or null. {@code expected} names what belongs there, such as "a key". */
    static @Nullable SyntaxError in(Token token, String expected) {
        SourceFile file = token.span().file();
        int start = token.span().start();
        return switch (token.kind()) {
            case UNCLOSED_STRING -> unclosedString(file, start);
            case UNCLOSED_COMMENT -> unclosedComment(file, start);
            case UNOPENED_STRING -> unexpected(file, start, expected, "Add the opening quote.");
            case HASH_COMMENT -> unexpected(file, start, expected, "Start a comment with `//`.");
            case OVERQUOTED_STRING ->
                new SyntaxError(
                        token.span(),
                        "This string has a quote inside it.",
                        "Remove the quote, or put a backslash before it.");
            case STRING -> Json5Tokens.string(token.text()) == null ? invalidEscape(token.span()) : null;
            default -> null;
        };
    }

    /** The syntax error that an edit repairs. Null if the edit only completes an earlier edit. */
    static @Nullable SyntaxError repairedBy(TokenEdit edit, Layout layout) {
        Bracket in = edit.in();
        if (edit.kind() == TokenEdit.Kind.FINISH) {
            return in == null || !in.written() ? null : cutShort(spanOf(in, layout));
        }
        Token token = layout.token(edit.token());
        Span span = token.span();
        if (edit.kind() == TokenEdit.Kind.ADD_CLOSER) {
            return unclosed(Objects.requireNonNull(in), edit.token(), layout);
        } else if (edit.kind() == TokenEdit.Kind.ADD_OBJECT || edit.kind() == TokenEdit.Kind.ADD_ARRAY) {
            return unopened(edit, layout);
        } else if (edit.kind() == TokenEdit.Kind.SWAP_OPENER) {
            return new SyntaxError(
                    span,
                    "This `" + token.text() + "` does not match its closing bracket.",
                    "Write `" + (token.kind() == Kind.OPEN_OBJECT ? '[' : '{') + "`.");
        } else if (edit.kind() == TokenEdit.Kind.DELETE && fits(token.kind(), edit)) {
            return new SyntaxError(span, "This `" + token.text() + "` is one too many.", "Remove it.");
        }
        return unexpected(span.file(), span.start(), expectation(edit), remedy(edit, token, layout));
    }

    private static SyntaxError unclosed(Bracket bracket, int before, Layout layout) {
        Span opener = spanOf(bracket, layout);
        Span next = layout.token(before).span();
        String place = layout.startsLine(before) && layout.kind(before) != Kind.COMMA
                ? "after line " + layout.token(before - 1).span().line()
                : "before the `" + Messages.shorten(next.text(), 40) + "` on line " + next.line();
        return new SyntaxError(
                opener, "The " + named(opener) + " is never closed.", "Add `" + bracket.closer() + "` " + place + ".");
    }

    private static SyntaxError unopened(TokenEdit edit, Layout layout) {
        boolean object = edit.kind() == TokenEdit.Kind.ADD_OBJECT;
        boolean afterKey = layout.kind(edit.token() - 1) == Kind.COLON;
        String bracket = object ? "`{`" : "`[`";
        return new SyntaxError(
                layout.token(afterKey ? edit.token() - 1 : edit.token()).span(),
                "The " + bracket + " that opens this " + (object ? "object" : "array") + " is missing.",
                "Add " + bracket + (afterKey ? " after the colon." : " before this."));
    }

    /** Whether a bracket is valid at its position, so that only later tokens show it to be a mistake. */
    private static boolean fits(Kind kind, TokenEdit edit) {
        Bracket in = edit.in();
        Expected expected = edit.expected();
        if (expected == Expected.VALUE || expected == Expected.COLON || in == null) {
            return kind.opens() && expected == Expected.VALUE;
        }
        return kind.opens()
                ? !in.object() && expected != Expected.SEPARATOR
                : kind == (in.object() ? Kind.CLOSE_OBJECT : Kind.CLOSE_ARRAY);
    }

    private static String expectation(TokenEdit edit) {
        Bracket in = edit.in();
        return switch (edit.expected()) {
            case COLON -> "`:` after the key";
            case VALUE -> "a value";
            case SEPARATOR, NOTHING -> in == null ? END : "`,` or `" + in.closer() + "`";
            case ENTRY, ENTRY_OR_SEPARATOR -> in == null ? END : in.object() ? "a key" : "a value";
        };
    }

    private static String remedy(TokenEdit edit, Token token, Layout layout) {
        Bracket in = edit.in();
        boolean afterKey = edit.expected() == Expected.COLON;
        return switch (edit.kind()) {
            case ADD_COMMA -> "Add a comma after the previous value.";
            case ADD_COLON -> "Put a colon between the key and its value.";
            case ADD_VALUE -> afterKey ? "Give the key a colon and a value, or remove it." : "Add the value.";
            case QUOTE ->
                token.text().startsWith("#")
                        ? "Start a comment with `//`, and put a reference in quotes."
                        : expectation(edit).equals("a key") ? "Put the key in quotes." : "Put text in quotes.";
            case REPLACE ->
                in != null && token.kind().closes()
                        ? "Write `" + in.closer() + "`, to close the " + named(spanOf(in, layout)) + "."
                        : "Write a " + (afterKey ? "colon" : "comma") + " in its place.";
            case DELETE_REST -> "Remove it, or look for a bracket that closes too early.";
            default -> "Remove it.";
        };
    }

    private static Span spanOf(Bracket bracket, Layout layout) {
        return layout.token(bracket.token()).span();
    }

    private static String named(Span bracket) {
        return "`" + bracket.text() + "` opened on line " + bracket.line();
    }
}
