package dev.manifestlint.engine.input.fidl;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Tells a typo from a different name. It is far stricter than {@link Spelling}, because here nothing
 * else shows that the written name is wrong, and real names lie close: {@code sysmem} and {@code sysmem2},
 * {@code MsiResource} and {@code SmcResource}, {@code spi} and {@code spmi}.
 */
final class TypoDetector {
    /** In shorter words, one letter more, less or different makes another word or abbreviation. */
    private static final int SHORTEST_IN_IDENTIFIER = 4;

    private static final int SHORTEST_IN_LIBRARY = 5;
    static final int LONGEST_CHANGE = 4;
    private static final List<String> ENDINGS = List.of("ing", "er", "s", "e");

    private TypoDetector() {}

    static boolean isTypo(String written, String real) {
        int shorter = Math.min(written.length(), real.length());
        int start = 0;
        while (start < shorter && written.charAt(start) == real.charAt(start)) {
            start++;
        }
        int tail = 0;
        while (tail < shorter - start
                && written.charAt(written.length() - 1 - tail) == real.charAt(real.length() - 1 - tail)) {
            tail++;
        }
        if (start + tail == real.length() && written.length() > real.length()) {
            if (repeats(written, start, written.length() - tail)) {
                return true;
            }
        }
        if (written.length() == real.length() && written.equalsIgnoreCase(real)) {
            return start < shorter;
        } else if (Math.max(written.length(), real.length()) - start - tail > LONGEST_CHANGE) {
            return false;
        }
        String wrong = written.substring(start, written.length() - tail);
        String right = real.substring(start, real.length() - tail);
        String both = wrong.concat(right);
        if (both.chars().anyMatch(Character::isDigit)) {
            return false;
        } else if (both.chars().noneMatch(Character::isLetter)) {
            return wrong.length() <= 1 && right.length() <= 1;
        }
        String writtenWord = wordAround(written, start, written.length() - tail);
        String realWord = wordAround(real, start, real.length() - tail);
        boolean inLibrary = real.indexOf('.', start) >= 0;
        boolean longEnough = Math.max(writtenWord.length(), realWord.length())
                >= (inLibrary ? SHORTEST_IN_LIBRARY : SHORTEST_IN_IDENTIFIER);
        if (wrong.length() <= 1 && right.length() <= 1) {
            // A capital can be a word of its own, as in "EchoB".
            return longEnough && !(right.isEmpty() && Character.isUpperCase(wrong.charAt(0)));
        } else if (sorted(wrong).equals(sorted(right))) {
            return wrong.length() == 2 || longEnough;
        }
        return inLibrary && rootOf(writtenWord).equals(rootOf(realWord));
    }

    /** Whether a stretch is the same as what stands before it: a letter or a word typed twice. */
    private static boolean repeats(String text, int start, int end) {
        int length = end - start;
        return !Character.isDigit(text.charAt(start)) && text.regionMatches(start - length, text, start, length);
    }

    /** A stretch widened to the dots or capitals around it. */
    private static String wordAround(String name, int start, int end) {
        int from = start;
        while (from > 0
                && name.charAt(from - 1) != '.'
                && (from == end || from == name.length() || !Character.isUpperCase(name.charAt(from)))) {
            from--;
        }
        int to = end;
        while (to < name.length() && Character.isLowerCase(name.charAt(to))) {
            to++;
        }
        return name.substring(from, to);
    }

    private static String sorted(String letters) {
        char[] all = letters.toLowerCase(Locale.ROOT).toCharArray();
        Arrays.sort(all);
        return new String(all);
    }

    /** The same for "log", "logs", "logger" and "logging". */
    private static String rootOf(String word) {
        for (String ending : ENDINGS) {
            int length = word.length() - ending.length();
            if (length >= 3 && word.endsWith(ending)) {
                return word.substring(0, word.charAt(length - 1) == word.charAt(length - 2) ? length - 1 : length);
            }
        }
        return word;
    }
}
