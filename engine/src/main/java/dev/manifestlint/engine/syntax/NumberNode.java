package dev.manifestlint.engine.syntax;

import dev.manifestlint.source.Span;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A number, kept as written. */
public record NumberNode(Span span) implements Node {
    private static final int MOST_DIGITS = 400;

    /** The exact value, or null for Infinity, NaN and numbers too long or large to be of use. */
    public @Nullable BigDecimal value() {
        String text = span.text();
        if (text.length() > MOST_DIGITS) {
            return null;
        }
        try {
            BigDecimal value =
                    isHex() ? new BigDecimal(new BigInteger(text.replaceFirst("0[xX]", ""), 16)) : new BigDecimal(text);
            return Math.abs((long) value.scale()) > MOST_DIGITS ? null : value;
        } catch (NumberFormatException notFinite) {
            return null;
        }
    }

    public boolean isHex() {
        return span.text().contains("x") || span.text().contains("X");
    }

    /** Whether it is written with neither a fraction nor an exponent. */
    public boolean isInteger() {
        return isHex() || span.text().chars().allMatch(c -> c == '+' || c == '-' || Character.isDigit(c));
    }

    @Override
    public String kind() {
        return "a number";
    }

    @Override
    public String canonical() {
        BigDecimal value = value();
        return value == null ? span.text() : value.stripTrailingZeros().toPlainString();
    }
}
