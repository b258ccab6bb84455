package dev.manifestlint.fact.cml;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The type of a configuration value.
 *
 * @param limit a string's {@code max_size} or a vector's {@code max_count}; otherwise 0
 * @param element null unless it is a vector
 */
public record ConfigType(String name, long limit, @Nullable ConfigType element) {
    public boolean integer() {
        return name.contains("int");
    }

    /** The least value of an integer type. */
    public BigInteger least() {
        return name.startsWith("u")
                ? BigInteger.ZERO
                : most().add(BigInteger.ONE).negate();
    }

    /** The greatest value of an integer type. */
    public BigInteger most() {
        int bits = Integer.parseInt(name.substring(name.indexOf("int") + 3));
        return BigInteger.ONE.shiftLeft(name.startsWith("u") ? bits : bits - 1).subtract(BigInteger.ONE);
    }

    /** Whether a whole number lies within an integer type's range. */
    public boolean holds(BigInteger value) {
        return least().compareTo(value) <= 0 && value.compareTo(most()) <= 0;
    }

    /** The kind of JSON value that it takes, in the words of {@link ConfigValue#kind}. */
    public String valueKind() {
        return switch (name) {
            case "bool" -> "a boolean";
            case "string" -> "a string";
            case "vector" -> "an array";
            default -> "a whole number";
        };
    }

    /** Such as {@code vector<string>}: what the two ends of a route must agree on. */
    public String unlimited() {
        return element == null ? name : name + "<" + element.name + ">";
    }

    @Override
    public String toString() {
        return name + (element == null ? "" : "<" + element + ">") + (limit == 0 ? "" : ":" + limit);
    }
}
