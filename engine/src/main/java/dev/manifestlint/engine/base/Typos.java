package dev.manifestlint.engine.base;

import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Tells a mistyped name from a different name, strictly enough to report it with no other evidence. */
public final class Typos {
    private static final DamerauLevenshteinDistance ONE_EDIT = new DamerauLevenshteinDistance(1);

    private Typos() {}

    /**
     * Whether one letter was added, dropped, changed or swapped with the next. Some such edits usually make another
     * real name, and do not count: a number, a one-letter word as in {@code child_a}, and a letter in front, as in
     * {@code gtest}.
     */
    public static boolean isTypoOf(String written, String real) {
        return Math.abs(written.length() - real.length()) <= 1
                && ONE_EDIT.apply(written, real) == 1
                && digitsOf(written).equals(digitsOf(real))
                && !withoutLoneLetters(written).equals(withoutLoneLetters(real))
                && !written.endsWith(real)
                && !real.endsWith(written);
    }

    public static String digitsOf(String name) {
        StringBuilder digits = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            if (Character.isDigit(name.charAt(i))) {
                digits.append(name.charAt(i));
            }
        }
        return digits.toString();
    }

    private static String withoutLoneLetters(String name) {
        return name.replaceAll("(?<![A-Za-z])[A-Za-z](?![A-Za-z])", "");
    }
}
