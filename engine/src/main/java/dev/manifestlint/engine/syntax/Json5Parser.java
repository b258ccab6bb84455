package dev.manifestlint.engine.syntax;

import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.engine.base.Trivia;
import dev.manifestlint.fact.input.ExceededLimit;
import dev.manifestlint.source.SourceFile;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Builds the tree of a JSON5 text, keeping repeated keys and the span of everything. */
final class Json5Parser {
    private static final String DELIMITERS = "{}[],:/\"'";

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
        return new ObjectNode(file.span(open, at), members);
    }

    private ArrayNode array(int depth) throws ParseFailure {
        int open = at++;
        List<Node> items = new ArrayList<>(4);
        while (!closes(open, ']')) {
            items.add(value(depth));
            separator(open, ']');
        }
        return new ArrayNode(file.span(open, at), items);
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
            throw new ParseFailure(
                    file.span(start, file.line(file.lineOf(start)).end()),
                    "This string is not closed on its line.",
                    "Add the closing quote.");
        }
        at = end;
        String value = Json5Tokens.string(text.substring(start, end));
        if (value == null) {
            throw new ParseFailure(
                    file.span(start, end),
                    "This string has an invalid escape.",
                    "Write a literal backslash as `\\\\`.");
        }
        return new StringNode(file.span(start, end), value);
    }

    private StringNode bareKey() throws ParseFailure {
        int end = wordEnd();
        String key = end == at ? null : Json5Tokens.identifier(text.substring(at, end));
        if (key == null) {
            throw unexpected("a key", end == at ? "Remove it, or add the key." : "Put the key in quotes.");
        }
        return new StringNode(advanceTo(end), key);
    }

    private Node literal() throws ParseFailure {
        int end = wordEnd();
        String word = text.substring(at, end);
        if (word.equals("true") || word.equals("false")) {
            return new BooleanNode(advanceTo(end), word.equals("true"));
        } else if (word.equals("null")) {
            return new NullNode(advanceTo(end));
        } else if (Json5Tokens.isNumber(word)) {
            return new NumberNode(advanceTo(end));
        }
        throw unexpected("a value", word.isEmpty() ? "Remove it, or add the value." : "Put text in quotes.");
    }

    private Span advanceTo(int end) {
        Span span = file.span(at, end);
        at = end;
        return span;
    }

    private int wordEnd() {
        int end = at;
        while (end < text.length() && !Trivia.isSpace(text.charAt(end)) && DELIMITERS.indexOf(text.charAt(end)) < 0) {
            end++;
        }
        return end;
    }

    /** The next token's first character; the container opened at {@code open} needs there to be one. */
    private char next(int open) throws ParseFailure {
        if (atEnd()) {
            throw new ParseFailure(
                    file.span(open, open + 1),
                    "The file ends before this `" + text.charAt(open) + "` is closed.",
                    "Add the closing bracket, or restore the rest of the file.");
        }
        return text.charAt(at);
    }

    private boolean atEnd() throws ParseFailure {
        at = Trivia.skip(text, at);
        if (text.startsWith("/*", at)) {
            throw new ParseFailure(file.span(at, at + 2), "This comment is never closed.", "End it with `*/`.");
        }
        return at == text.length();
    }

    private ParseFailure unexpected(String expected, String remedy) {
        int end = Math.max(wordEnd(), Trivia.tokenEnd(text, at));
        String found = Messages.shorten(text.substring(at, end), 40);
        String advice = text.charAt(at) == '#' ? "Start a comment with `//`, and put a reference in quotes." : remedy;
        return new ParseFailure(file.span(at, end), "Expected " + expected + " but found `" + found + "`.", advice);
    }
}
