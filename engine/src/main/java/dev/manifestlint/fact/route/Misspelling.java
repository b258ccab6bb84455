package dev.manifestlint.fact.route;

import dev.manifestlint.engine.base.Typos;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a name that a realm lacks is so like one that it has that a missing shard is unlikely to declare it.
 * This is stricter than {@link Typos}, since siblings often differ in one letter ({@code cpu}, {@code gpu}) or a plural.
 */
public final class Misspelling {
    private Misspelling() {}

    /**
     * Whether the names differ only in a letter that is added or dropped, in two that are swapped, or in dashes and
     * underscores. False if there is no known name.
     */
    public static boolean of(String written, @Nullable String known) {
        if (known == null || written.equals(known)) {
            return false;
        }
        String left = written.replace('-', '_');
        String right = known.replace('-', '_');
        if (left.equals(right)) {
            return true;
        } else if (!Typos.isTypoOf(left, right)) {
            return false;
        }
        return left.length() == right.length()
                ? left.chars().sum() == right.chars().sum()
                : !withoutPlurals(left).equals(withoutPlurals(right));
    }

    private static String withoutPlurals(String name) {
        return name.replaceAll("(?<!s)s(?![a-z])", "");
    }
}
