package dev.manifestlint.fact.cml;

import dev.manifestlint.engine.base.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A set of directory rights, with aliases expanded. */
public record Rights(int bits) {
    /** The single rights; each has the bit of its position. */
    public static final List<String> SINGLE = List.of(
            "connect",
            "enumerate",
            "traverse",
            "read_bytes",
            "get_attributes",
            "write_bytes",
            "update_attributes",
            "modify_directory",
            "execute",
            "admin");

    /** The aliases, widest first. */
    public static final List<String> ALIASES = List.of("rw*", "rx*", "w*", "r*", "x*");

    public static final Rights NONE = new Rights(0);
    public static final Rights READ = new Rights(0b0_000_11_111);
    public static final Rights WRITE = new Rights(0b0_111_00_111);
    public static final Rights READ_WRITE = READ.plus(WRITE);
    public static final Rights EXECUTE = new Rights(0b1_000_00_000);

    /** What a token stands for; null if it is not one. The documentation's {@code execute_bytes} counts. */
    public static @Nullable Rights ofToken(String token) {
        return switch (token) {
            case "r*" -> READ;
            case "w*" -> WRITE;
            case "x*" -> EXECUTE.plus(new Rights(0b111));
            case "rw*" -> READ_WRITE;
            case "rx*" -> READ.plus(EXECUTE);
            case "execute_bytes" -> EXECUTE;
            default -> SINGLE.contains(token) ? new Rights(1 << SINGLE.indexOf(token)) : null;
        };
    }

    public Rights plus(Rights other) {
        return new Rights(bits | other.bits);
    }

    public Rights minus(Rights other) {
        return new Rights(bits & ~other.bits);
    }

    public boolean containsAll(Rights other) {
        return (bits & other.bits) == other.bits;
    }

    public boolean intersects(Rights other) {
        return (bits & other.bits) != 0;
    }

    /** Whether it holds a single right, or all those of an alias. */
    public boolean has(String token) {
        Rights rights = ofToken(token);
        return rights != null && containsAll(rights);
    }

    /** The shortest list of tokens for exactly these rights. */
    public List<String> tokens() {
        List<String> tokens = new ArrayList<>();
        Rights rest = this;
        for (List<String> candidates : List.of(ALIASES, SINGLE)) {
            for (String token : candidates) {
                if (rest.has(token)) {
                    tokens.add(token);
                    rest = rest.minus(Objects.requireNonNull(ofToken(token)));
                }
            }
        }
        return tokens;
    }

    @Override
    public String toString() {
        return Messages.allOf(tokens());
    }

    /** How many single rights it holds. */
    public int size() {
        return Integer.bitCount(bits);
    }
}
