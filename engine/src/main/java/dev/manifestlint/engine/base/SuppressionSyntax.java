package dev.manifestlint.engine.base;

import java.util.regex.Pattern;

/** The grammar of suppression comments. */
public final class SuppressionSyntax {
    public static final String MARK = "manifest-lint";

    public static final Pattern ADDRESSED =
            Pattern.compile("(?://|/\\*)\\s*+" + MARK + "(?:(?<colon>:)|[\\s-]++:?\\s*+ignore\\b)");
    public static final Pattern DIRECTIVE = Pattern.compile(
            "\\s*+ignore(?<file>-file)?\\s++(?<rules>(?!--)\\S.*?)(?:\\s--(?<reason>.*?))?(?:\\*/)?", Pattern.DOTALL);
    public static final Pattern RULE = Pattern.compile("[^\\s,]++");

    private SuppressionSyntax() {}
}
