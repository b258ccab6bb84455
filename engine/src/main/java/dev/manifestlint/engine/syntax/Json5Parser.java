package dev.manifestlint.engine.syntax;

import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.engine.base.Trivia;
import dev.manifestlint.fact.input.ExceededLimit;
import dev.manifestlint.source.SourceFile;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Builds the tree of a JSON5 text, keeping repeated keys and the span of everything. It is the fast path: it makes no tokens, and leaves a text with a mistake to {@link Recovery}. */
final class Json5Parser {
    private final SourceFile file;
    private final String text;
    private int at;

    private Json5Parser(SourceFile file, String text) {
        this.file = file;
        this.text = text;
    }

    /** Parses {@code text}, which is the file's own or a repaired copy of the same length. */
    static Node parse(SourceFile file, String text) throws ParseFailure {
        Json5Parser parser = new Json5Parser(file, text);
        if (parser.atEnd()) {
            throw new ParseFailure(file.start(), "The file is empty.", "Write a manifest, or delete the file.");
        }
        Node root = parser.value(0);
        if (!parser.atEnd()) {
            throw parser.unexpected("the end of the file", "Remove it, or look for a bracket that closes too early.");
        }
        return root;
    }

    private Node value(int depth) throws ParseFailure {
        char first = text.charAt(at);
        if (first == '{' || first == '[') {
            if (depth >= Limits.NESTING) {
                throw new ParseFailure(
                        new ExceededLimit(file.span(at, at + 1), "values nest more than " + Limits.NESTING + " deep"));
            }
            return first == '{' ? object(depth + 1) : array(depth + 1);
        }
        return Trivia.isQuote(first) ? string() : literal();
    }

    private ObjectNode object(int depth) throws ParseFailure {
        int open = at++;
        List<Member> members = new ArrayList<>(4);
        while (!closes(open, '}')) {
            StringNode key = Trivia.isQuote(text.charAt(at)) ? string() : bareKey();
            if (next(open) != ':') {
                throw unexpected("`:` after the key", "Put a colon between the key and its value.");
            }
            at++;
            next(open);
            members.add(new Member(key.value(), key.span(), value(depth)));
            separator(open, '}');
        }
        return new ObjectNode(file.span(open, at), List.copyOf(members));
    }

    private ArrayNode array(int depth) throws ParseFailure {
        int open = at++;
        List<Node> items = new ArrayList<>(4);
        while (!closes(open, ']')) {
            items.add(value(depth));
            separator(open, ']');
        }
        return new ArrayNode(file.span(open, at), List.copyOf(items));
    }

    private boolean closes(int open, char close) throws ParseFailure {
        boolean closes = next(open) == close;
        at += closes ? 1 : 0;
        return closes;
    }

    private void separator(int open, char close) throws ParseFailure {
        char found = next(open);
        if (found == ',') {
            at++;
        } else if (found != close) {
            boolean wrongBracket = found == '}' || found == ']';
            throw unexpected(
                    "`,` or `" + close + "`",
                    wrongBracket ? "Match the brackets." : "Add a comma after the previous value.");
        }
    }

    private StringNode string() throws ParseFailure {
        int start = at;
        int end = Trivia.stringEnd(text, start);
        if (end < 0) {
            throw new ParseFailure(SyntaxErrors.unclosedString(file, start));
        }
        at = end;
        String value = Json5Tokens.string(text.substring(start, end));
        if (value == null) {
            throw new ParseFailure(SyntaxErrors.invalidEscape(file.span(start, end)));
        }
        return new StringNode(file.span(start, end), SharedStrings.of(value));
    }

    private StringNode bareKey() throws ParseFailure {
        int end = wordEnd();
        String key = end == at ? null : Json5Tokens.identifier(text.substring(at, end));
        if (key == null) {
            throw unexpected("a key", end == at ? "Remove it, or add the key." : "Put the key in quotes.");
        }
        return new StringNode(advanceTo(end), SharedStrings.of(key));
    }

    private Node literal() throws ParseFailure {
        int end = wordEnd();
        String word = text.substring(at, end);
        Node literal = Json5Tokens.literal(word, file.span(at, end));
        if (literal != null) {
            at = end;
            return literal;
        }
        throw unexpected("a value", word.isEmpty() ? "Remove it, or add the value." : "Put text in quotes.");
    }

    private Span advanceTo(int end) {
        Span span = file.span(at, end);
        at = end;
        return span;
    }

    private int wordEnd() {
        return Json5Tokens.wordEnd(text, at);
    }

    /**
     * The first character of the next token. At the end of the text, it reports the bracket at {@code open} as
     * unclosed.
     */
    private char next(int open) throws ParseFailure {
        if (atEnd()) {
            throw new ParseFailure(SyntaxErrors.cutShort(file.span(open, open + 1)));
        }
        return text.charAt(at);
    }

    private boolean atEnd() throws ParseFailure {
        at = Trivia.skip(text, at);
        if (text.startsWith("/*", at)) {
            throw new ParseFailure(SyntaxErrors.unclosedComment(file, at));
        }
        return at == text.length();
    }

    private ParseFailure unexpected(String expected, String remedy) {
        String advice = text.charAt(at) == '#' ? "Start a comment with `//`, and put a reference in quotes." : remedy;
        return new ParseFailure(SyntaxErrors.unexpected(file, at, expected, advice));
    }
}
