package dev.manifestlint.fact.cml;

import java.util.Locale;

/** How firmly a route must end at a provider. The first three are in rising order. */
public enum Availability {
    TRANSITIONAL,
    OPTIONAL,
    REQUIRED,
    SAME_AS_TARGET;

    private final String word = name().toLowerCase(Locale.ROOT);

    /** {@link #SAME_AS_TARGET} is never weaker, since it takes on whatever is asked of it. */
    public boolean isWeakerThan(Availability other) {
        return other != SAME_AS_TARGET && compareTo(other) < 0;
    }

    @Override
    public String toString() {
        return word;
    }
}
