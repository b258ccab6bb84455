package dev.manifestlint.engine.input.cml;

import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.engine.schema.Grammar;
import dev.manifestlint.fact.schema.MalformedValue.Kind;
import dev.manifestlint.finding.Spelling;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The grammars of CML's strings, in 2021 and today. */
public final class Grammars {
    public static final Grammar NAME =
            new Grammar("a name", Kind.NAME, text -> name(text, 100), text -> strictName(text, 255));
    static final Grammar PATH =
            new Grammar("an absolute path", Kind.PATH, text -> path(text, false), text -> path(text, true));
    static final Grammar RELATIVE_PATH = new Grammar(
            "a relative path", Kind.PATH, text -> relativePath(text, false), text -> relativePath(text, true));
    static final Grammar SCHEME =
            new Grammar("a URL scheme", Kind.URL, text -> scheme(text, 100), text -> scheme(text, 255));
    static final Grammar URL = new Grammar("a URL", Kind.URL, UrlSyntax::problemIn2021, UrlSyntax::problemToday);
    static final Grammar CONFIG_KEY = new Grammar("a config key", Kind.NAME, Grammars::configKey, Grammars::configKey);

    /** Any keyword or name. Which of them an entry may use is for the rules to say. */
    static final Grammar REFERENCE = new Grammar(
            "a reference such as `parent` or `#name`",
            Kind.REFERENCE,
            text -> reference(text, false),
            text -> reference(text, true));

    static final Grammar NAMED_REFERENCE = new Grammar(
            "a reference such as `#name`", Kind.REFERENCE, text -> named(text, false), text -> named(text, true));

    private static final List<String> KEYWORDS = List.of("parent", "self", "framework", "debug", "void", "all");
    private static final int LONGEST_REFERENCE = 101;

    private Grammars() {}

    static @Nullable String tooLong(String text, int mostBytes) {
        int bytes = text.length() * 3L <= mostBytes ? 0 : text.getBytes(StandardCharsets.UTF_8).length;
        return bytes > mostBytes ? "it is " + bytes + " bytes long, and the limit is " + mostBytes : null;
    }

    private static @Nullable String name(String text, int mostBytes) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!(c < 0x80 && Character.isLetterOrDigit(c)) && c != '_' && c != '.' && c != '-') {
                return "it contains " + describe(text.codePointAt(i))
                        + ", and a name has only letters, digits, `_`, `.` and `-`";
            }
        }
        return text.isEmpty() ? "it is empty" : tooLong(text, mostBytes);
    }

    private static String describe(int codePoint) {
        if (codePoint == ' ') {
            return "a space";
        }
        return codePoint > ' ' && codePoint < 0x7F ? "`" + (char) codePoint + "`" : String.format("U+%04X", codePoint);
    }

    private static @Nullable String strictName(String text, int mostBytes) {
        return text.startsWith(".") || text.startsWith("-")
                ? "it starts with `" + text.charAt(0) + "`"
                : name(text, mostBytes);
    }

    private static @Nullable String path(String text, boolean today) {
        if (!text.startsWith("/")) {
            return "it must start with `/`";
        }
        String tooLong = tooLong(text, today ? 4095 : 1024);
        return text.length() == 1
                ? "it must name something below `/`"
                : tooLong != null ? tooLong : segments(text.substring(1), today);
    }

    private static @Nullable String relativePath(String text, boolean today) {
        if (text.isEmpty() || text.startsWith("/")) {
            return text.isEmpty() ? "it is empty" : "it must not start with `/`";
        }
        String tooLong = tooLong(text, today ? 4095 : 1024);
        return tooLong != null || text.equals(".") ? tooLong : segments(text, today);
    }

    private static @Nullable String segments(String text, boolean mustBeNames) {
        for (String segment : text.split("/", -1)) {
            if (segment.isEmpty()) {
                return "it has a trailing or doubled `/`";
            }
            String problem = mustBeNames ? strictName(segment, 255) : null;
            if (problem != null) {
                return "its segment `" + Messages.shorten(segment, 60) + "` is not a name, since " + problem;
            }
        }
        return null;
    }

    private static @Nullable String scheme(String text, int mostBytes) {
        return text.matches("[a-z][a-z0-9+.-]*+")
                ? tooLong(text, mostBytes)
                : "a scheme is a lower-case letter, then lower-case letters, digits, `+`, `.` and `-`";
    }

    private static @Nullable String configKey(String text) {
        return text.matches("[a-z][a-z0-9_]*+") && !text.endsWith("_")
                ? tooLong(text, 64)
                : "a config key is a lower-case letter, then lower-case letters, digits and `_`, and does not end in `_`";
    }

    private static @Nullable String reference(String text, boolean today) {
        int slash = text.indexOf('/');
        String first = slash < 0 ? text : text.substring(0, slash);
        String problem;
        if (first.startsWith("#")) {
            problem = named(first, today);
        } else {
            String near = KEYWORDS.contains(first)
                    ? first
                    : first.equals("realm") ? "parent" : Spelling.nearest(first, KEYWORDS);
            problem = first.equals(near)
                    ? null
                    : near != null
                            ? "the keyword is `" + near + "`"
                            : "a child or collection is written `#" + Messages.shorten(first, 60) + "`";
        }
        problem = problem != null || slash < 0 ? problem : segments(text.substring(slash + 1), true);
        return problem != null ? problem : tooLong(text, LONGEST_REFERENCE);
    }

    private static @Nullable String named(String text, boolean today) {
        if (!text.startsWith("#")) {
            return "it must start with `#`";
        }
        int most = LONGEST_REFERENCE - 1;
        return today ? strictName(text.substring(1), most) : name(text.substring(1), most);
    }
}
