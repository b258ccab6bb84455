package dev.manifestlint.engine.input.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a build file gives a setting, as far as it can be told without running the build.
 *
 * @param text null unless it is one known string, or {@code true} or {@code false}
 * @param start where a plain string's opening quote stands; -1 for anything else
 * @param items what a list may hold, or the strings that conditions choose between
 * @param fields the settings of a block
 * @param whole whether it can be or hold nothing but what is here
 */
record Value(@Nullable String text, int start, List<Value> items, Map<String, Value> fields, boolean whole) {
    static final Value UNKNOWN = new Value(null, -1, List.of(), Map.of(), false);
    static final Value EMPTY = list(List.of(), true);

    /** Keeps a file that doubles a variable again and again from filling the memory. */
    static final int LARGEST = 4096;

    static Value string(String text, int start) {
        return text.length() > LARGEST ? UNKNOWN : new Value(text, start, List.of(), Map.of(), true);
    }

    static Value list(List<Value> items, boolean whole) {
        return new Value(null, -1, items, Map.of(), whole);
    }

    static Value block(Map<String, Value> fields) {
        return new Value(null, -1, List.of(), fields, true);
    }

    /** Itself if it is a string, else its items. */
    List<Value> each() {
        return text == null ? items : List.of(this);
    }

    /** A field's string; null if it is anything else, and {@code otherwise} if it is absent. */
    @Nullable
    String text(String key, @Nullable String otherwise) {
        Value field = fields.get(key);
        return field == null ? otherwise : field.text;
    }

    /** What {@code +} makes of two values. */
    Value plus(Value right) {
        if (text != null || right.text != null) {
            return text != null && right.text != null ? string(text + right.text, -1) : UNKNOWN;
        }
        return joined(right, whole && right.whole);
    }

    /** This, or another value that a condition puts in its place. */
    Value or(Value other) {
        return text != null && text.equals(other.text)
                ? this
                : joined(other, whole && other.whole && text == null && other.text == null);
    }

    private Value joined(Value other, boolean known) {
        if (each().size() + other.each().size() > LARGEST) {
            return list(each(), false);
        }
        List<Value> both = new ArrayList<>(each());
        both.addAll(other.each());
        return list(both, known);
    }
}
