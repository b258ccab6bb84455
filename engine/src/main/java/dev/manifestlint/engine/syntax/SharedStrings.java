package dev.manifestlint.engine.syntax;

import org.jspecify.annotations.Nullable;

/** A small cache that interns strings. Manifests repeat a few hundred keys and names, so sharing them saves memory. */
final class SharedStrings {
    private static final int SLOTS = 1 << 12;
    private static final int LONGEST = 100;

    /** This needs no lock: strings are immutable, and a lost write only costs a duplicate. */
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
