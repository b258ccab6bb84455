package dev.manifestlint.finding;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** How much a finding matters, from least to most. */
public enum Level {
    NOTE,
    WARNING,
    ERROR;

    /** The lower-case name used in reports and options. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<Level> byId(String id) {
        return Arrays.stream(values()).filter(level -> level.id().equals(id)).findFirst();
    }

    public boolean isAtLeast(Level other) {
        return compareTo(other) >= 0;
    }
}
