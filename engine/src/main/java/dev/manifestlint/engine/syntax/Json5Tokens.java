package dev.manifestlint.engine.syntax;

import de.marhali.json5.config.Json5Options;
import de.marhali.json5.exception.Json5Exception;
import de.marhali.json5.stream.Json5Lexer;
import dev.manifestlint.engine.base.Trivia;
import dev.manifestlint.source.Span;
import java.io.StringReader;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Decodes single tokens. Keys and strings go through json5-java's lexer, unless there is nothing to decode. Numbers do
 * not, since it misreads exponents and joins {@code 1 2} into 12.
 */
final class Json5Tokens {
    private static final String DELIMITERS = "{}[],:/\"'";
    private static final Json5Options OPTIONS =
            Json5Options.builder().allowInvalidSurrogates().build();
    private static final Pattern NUMBER = Pattern.compile(
            "[+-]?(Infinity|NaN|0[xX][0-9a-fA-F]++|((0|[1-9][0-9]*+)(\\.[0-9]*+)?|\\.[0-9]++)([eE][+-]?[0-9]++)?)");

    private Json5Tokens() {}

    /** Where the unquoted text at an offset ends. */
    static int wordEnd(String text, int start) {
        int end = start;
        while (end < text.length() && !Trivia.isSpace(text.charAt(end)) && DELIMITERS.indexOf(text.charAt(end)) < 0) {
            end++;
        }
        return end;
    }

    static boolean isLiteral(String word) {
        return word.equals("true")
                || word.equals("false")
                || word.equals("null")
                || NUMBER.matcher(word).matches();
    }

    /** The value of an unquoted word, or null if it has none. */
    static @Nullable Node literal(String word, Span span) {
        return switch (word) {
            case "true", "false" -> new BooleanNode(span, word.equals("true"));
            case "null" -> new NullNode(span);
            default -> NUMBER.matcher(word).matches() ? new NumberNode(span) : null;
        };
    }

    /** The text of a quoted string, or null if it has a bad escape. */
    static @Nullable String string(String token) {
        if (token.indexOf('\\') < 0) {
            return token.substring(1, token.length() - 1);
        }
        try {
            return lexer(normaliseEscapes(token)).nextMemberName();
        } catch (Json5Exception badEscape) {
            return null;
        }
    }

    /** The text of an unquoted key, or null if the token is not an identifier. */
    static @Nullable String identifier(String token) {
        if (isLowerCaseWord(token)) {
            return token;
        }
        try {
            Json5Lexer lexer = lexer(token + ":");
            String name = lexer.nextMemberName();
            return lexer.nextClean() == ':' ? name : null;
        } catch (Json5Exception notAnIdentifier) {
            return null;
        }
    }

    private static boolean isLowerCaseWord(String token) {
        for (int i = 0; i < token.length(); i++) {
            if (token.charAt(i) != '_' && (token.charAt(i) < 'a' || token.charAt(i) > 'z')) {
                return false;
            }
        }
        return true;
    }

    /** Rewrites what cmc accepts but json5-java rejects: a raw NUL, an escaped U, and an escaped 0 before a digit. */
    private static String normaliseEscapes(String token) {
        StringBuilder safe = new StringBuilder();
        for (int i = 0; i < token.length(); i++) {
            char c = token.charAt(i);
            if (c != '\\') {
                safe.append(c == '\0' ? "\\x00" : String.valueOf(c));
                continue;
            }
            char escaped = token.charAt(++i);
            safe.append(
                    switch (escaped) {
                        case 'U' -> "U";
                        case '0', '\0' -> "\\x00";
                        default -> "\\" + escaped;
                    });
        }
        return safe.toString();
    }

    private static Json5Lexer lexer(String token) {
        return new Json5Lexer(new StringReader(token), OPTIONS);
    }
}
