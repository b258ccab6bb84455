package dev.manifestlint.engine.base;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Helpers for wording messages that quote manifest text. */
public final class Messages {
    private static final int LONGEST_ARGUMENT = 600;
    private static final int LONGEST_LIST = 12;

    private Messages() {}

    /** Replaces each {@code {}} with the next argument. Arguments are never searched for further placeholders. */
    public static String format(String template, @Nullable Object... arguments) {
        StringBuilder text = new StringBuilder();
        int from = 0;
        for (Object argument : arguments) {
            int placeholder = template.indexOf("{}", from);
            if (placeholder < 0) {
                throw new IllegalArgumentException("More arguments than {} in: " + template);
            }
            text.append(template, from, placeholder).append(shorten(String.valueOf(argument), LONGEST_ARGUMENT));
            from = placeholder + 2;
        }
        return text.append(template, from, template.length()).toString();
    }

    public static String shorten(String text, int most) {
        if (text.length() <= most) {
            return text;
        }
        return text.substring(0, Character.isHighSurrogate(text.charAt(most - 1)) ? most - 1 : most) + "...";
    }

    /** Such as "`a`, `b` or `c`". */
    public static String anyOf(Collection<String> words) {
        return list(words, " or ");
    }

    /** Such as "`a`, `b` and `c`". */
    public static String allOf(Collection<String> words) {
        return list(words, " and ");
    }

    private static String list(Collection<String> words, String conjunction) {
        StringBuilder text = new StringBuilder();
        int count = 0;
        for (String word : words) {
            if (count == LONGEST_LIST && words.size() > 2 * LONGEST_LIST) {
                return text + conjunction + (words.size() - count) + " more";
            }
            text.append(count == 0 ? "" : count == words.size() - 1 ? conjunction : ", ");
            text.append('`').append(word).append('`');
            count++;
        }
        return text.toString();
    }

    /** Such as "1 file" or "3 files". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    public static String capitalise(String phrase) {
        return phrase.isEmpty() ? phrase : Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1);
    }

    /** Why a file operation failed, in a few words and without the path. */
    public static String causeOf(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or directory";
        } else if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        if (reason == null || reason.isEmpty()) {
            return failure.getClass().getSimpleName();
        }
        return reason.startsWith("Too many levels of symbolic links")
                ? "its symbolic links form a loop"
                : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
    }
}
