package dev.manifestlint.engine.platform;

import dev.manifestlint.engine.base.Messages;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** A set of the kinds of product that assembly makes. Each kind is one feature level in one build type. */
public record Products(int bits) {
    public static final List<String> BUILD_TYPES =
            List.copyOf(Table.PRODUCTS.rowsOfType("build-type").keySet());
    private static final List<String> LEVELS =
            List.copyOf(Table.PRODUCTS.rowsOfType("feature-level").keySet());

    public static final Products NONE = new Products(0);
    public static final Products ALL = new Products((1 << (BUILD_TYPES.size() * LEVELS.size())) - 1);

    /** Reads {@code everything}, a build type, a feature level or {@code level::type}. Any other word gives none. */
    public static Products named(String word) {
        int bits = 0;
        int bit = 1;
        for (String type : BUILD_TYPES) {
            for (String level : LEVELS) {
                bits |= List.of("everything", type, level, level + "::" + type).contains(word) ? bit : 0;
                bit <<= 1;
            }
        }
        return new Products(bits);
    }

    /** Such as "eng and userdebug builds". */
    public static String describe(Collection<String> buildTypes) {
        return Messages.allOf(BUILD_TYPES.stream().filter(buildTypes::contains).toList())
                        .replace("`", "") + " builds";
    }

    public Products and(Products other) {
        return new Products(bits & other.bits);
    }

    public Products or(Products other) {
        return new Products(bits | other.bits);
    }

    public boolean isEmpty() {
        return bits == 0;
    }

    /** The build types that it has at any feature level. */
    public List<String> buildTypes() {
        List<String> types = new ArrayList<>();
        int everyLevel = (1 << LEVELS.size()) - 1;
        for (int i = 0; i < BUILD_TYPES.size(); i++) {
            if ((bits & (everyLevel << (i * LEVELS.size()))) != 0) {
                types.add(BUILD_TYPES.get(i));
            }
        }
        return types;
    }
}
