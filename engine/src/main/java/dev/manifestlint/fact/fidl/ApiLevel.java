package dev.manifestlint.fact.fidl;

import org.jspecify.annotations.Nullable;

/** A version of a FIDL platform: a number from 1, then {@code NEXT}, then {@code HEAD}. */
public record ApiLevel(long order) {
    public static final String FORM = "a number from 1, NEXT or HEAD";
    public static final ApiLevel HEAD = new ApiLevel(Long.MAX_VALUE);
    private static final ApiLevel NEXT = new ApiLevel(Long.MAX_VALUE - 1);

    /** Null unless the text has the {@link #FORM}. */
    public static @Nullable ApiLevel parse(String text) {
        if (text.equalsIgnoreCase("HEAD")) {
            return HEAD;
        } else if (text.equalsIgnoreCase("NEXT")) {
            return NEXT;
        }
        try {
            long number = Long.parseLong(text);
            return number >= 1 && number < NEXT.order ? new ApiLevel(number) : null;
        } catch (NumberFormatException notANumber) {
            return null;
        }
    }

    /** Whether what happens at another level has happened by this one. Null stands for never. */
    public boolean hasReached(@Nullable ApiLevel other) {
        return other != null && other.order <= order;
    }

    @Override
    public String toString() {
        return order == HEAD.order ? "HEAD" : order == NEXT.order ? "NEXT" : Long.toString(order);
    }
}
