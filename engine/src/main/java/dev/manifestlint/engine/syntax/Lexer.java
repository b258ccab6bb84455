package dev.manifestlint.engine.syntax;

import dev.manifestlint.engine.base.Trivia;
import dev.manifestlint.engine.syntax.Token.Kind;
import dev.manifestlint.source.SourceFile;
import java.util.ArrayList;
import java.util.List;

/** Splits any text into tokens, whether or not it is valid JSON5. */
final class Lexer {
    private final String text;
    private final boolean broken;
    private Kind previous = Kind.SPACE;
    private int end;

    private Lexer(String text, boolean broken) {
        this.text = text;
        this.broken = broken;
    }

    /**
     * The first {@code most} tokens of a file's text, or of a repaired copy of the same length.
     *
     * @param broken whether the text is known not to parse. Only then does the lexer guess at missing quotes.
     */
    static List<Token> tokens(SourceFile file, String text, boolean broken, int most) {
        Lexer lexer = new Lexer(text, broken);
        List<Token> tokens = new ArrayList<>();
        for (int at = 0; at < text.length() && tokens.size() < most; at = lexer.end) {
            Kind kind = lexer.scan(at);
            tokens.add(new Token(kind, file.span(at, lexer.end)));
            lexer.previous = kind.isTrivia() ? lexer.previous : kind;
        }
        return tokens;
    }

    private Kind scan(int at) {
        end = at + 1;
        return switch (text.charAt(at)) {
            case '{' -> Kind.OPEN_OBJECT;
            case '}' -> Kind.CLOSE_OBJECT;
            case '[' -> Kind.OPEN_ARRAY;
            case ']' -> Kind.CLOSE_ARRAY;
            case ',' -> Kind.COMMA;
            case ':' -> Kind.COLON;
            case '"', '\'' -> string(at);
            default -> Trivia.isSpace(text.charAt(at)) ? space() : commentOrWord(at);
        };
    }

    private Kind space() {
        while (end < text.length() && Trivia.isSpace(text.charAt(end))) {
            end++;
        }
        return Kind.SPACE;
    }

    private Kind string(int at) {
        int close = Trivia.stringEnd(text, at);
        if (close < 0 || (broken && LostQuotes.endsAtNextOpeningQuote(text, at, close))) {
            return until(LostQuotes.unclosedEnd(text, at, previous != Kind.COLON), Kind.UNCLOSED_STRING);
        }
        int outer = broken ? LostQuotes.overquotedEnd(text, close) : -1;
        return outer < 0 ? until(close, Kind.STRING) : until(outer, Kind.OVERQUOTED_STRING);
    }

    private Kind commentOrWord(int at) {
        if (text.startsWith("/*", at)) {
            int close = Trivia.commentEnd(text, at);
            return close > at ? until(close, Kind.BLOCK_COMMENT) : until(text.length(), Kind.UNCLOSED_COMMENT);
        } else if (text.startsWith("# ", at) || text.startsWith("##", at) || text.startsWith("#!", at)) {
            return until(LostQuotes.lineEnd(text, at), Kind.HASH_COMMENT);
        }
        int unopened = broken ? LostQuotes.unopenedEnd(text, at, previous == Kind.COLON) : -1;
        if (unopened >= 0) {
            return until(unopened, Kind.UNOPENED_STRING);
        } else if (text.startsWith("//", at)) {
            return until(Trivia.commentEnd(text, at), Kind.LINE_COMMENT);
        }
        end = Json5Tokens.wordEnd(text, at + 1);
        // An unquoted path or URL becomes one token, so that it is reported as one mistake.
        while (broken && continuesPath()) {
            end = Json5Tokens.wordEnd(text, end + (text.charAt(end) == ':' ? 3 : 1));
        }
        return Kind.WORD;
    }

    private boolean continuesPath() {
        return text.startsWith("/", end)
                ? !LostQuotes.startsComment(text, end)
                : previous == Kind.COLON && text.startsWith("://", end);
    }

    private Kind until(int offset, Kind kind) {
        end = offset;
        return kind;
    }
}
