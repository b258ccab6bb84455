package dev.manifestlint.engine.syntax;

import org.jspecify.annotations.Nullable;

/** Manifests repeat a few hundred keys and names, so most strings of a tree can be ones that another already has. */
final class SharedStrings {
    private static final int SLOTS = 1 << 12;
    private static final int LONGEST = 100;

    /** Unlocked: strings are immutable, and a lost write only costs a copy. */
    private static final @Nullable String[] RECENT = new String[SLOTS];

    private SharedStrings() {}

    static String of(String string) {
        if (string.length() > LONGEST) {
            return string;
        }
        int slot = string.hashCode() & (SLOTS - 1);
        String known = RECENT[slot];
        if (string.equals(known)) {
            return known;
        }
        RECENT[slot] = string;
        return string;
    }
}
