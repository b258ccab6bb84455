package dev.manifestlint.engine.input.build;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a build file gives a setting, as far as it can be told without running the build.
 *
 * @param text null unless it is one known string, number or Boolean
 * @param start where a plain string, number, Boolean or list is written; -1 for anything that is computed
 * @param items all that a list may hold under any condition, or the values that conditions choose between
 * @param fields the entries of a GN scope or a Starlark dictionary
 * @param whole whether it can be or hold nothing but what is here. An item or a field may still have unknown parts
 */
record Value(Type type, @Nullable String text, int start, List<Value> items, Map<String, Value> fields, boolean whole) {
    enum Type {
        STRING,
        NUMBER,
        BOOLEAN,
        LIST,
        DICTIONARY,
        /** One of the items, or something else. */
        CHOICE
    }

    static final Value UNKNOWN = new Value(Type.CHOICE, null, -1, List.of(), Map.of(), false);
    static final Value EMPTY = list(List.of(), true);

    /** Keeps a file that doubles a variable again and again from filling the memory. */
    static final int LARGEST = 4096;

    static Value string(String text, int start) {
        return text.length() > LARGEST ? UNKNOWN : new Value(Type.STRING, text, start, List.of(), Map.of(), true);
    }

    static Value literal(Type type, String text) {
        return new Value(type, text, -1, List.of(), Map.of(), true);
    }

    /** A list of these values. A choice among them stands for all that it may be. */
    static Value list(List<Value> values, boolean whole) {
        List<Value> items = new ArrayList<>(values.size());
        boolean known = whole;
        for (Value value : values) {
            if (value.type != Type.CHOICE) {
                items.add(value);
            } else {
                items.addAll(items.size() < LARGEST ? value.items : List.of());
                known = false;
            }
        }
        return new Value(Type.LIST, null, -1, items, Map.of(), known);
    }

    static Value dictionary(Map<String, Value> fields, boolean whole) {
        return new Value(Type.DICTIONARY, null, -1, List.of(), fields, whole);
    }

    /** The same value with another {@code start}. */
    Value at(int offset) {
        return new Value(type, text, offset, items, fields, whole);
    }

    /** The items of a list or a choice, or else the value itself. */
    List<Value> each() {
        return type == Type.LIST || type == Type.CHOICE ? items : List.of(this);
    }

    /** Empty if the field is known to be absent. */
    Value get(String key) {
        return fields.getOrDefault(key, whole ? EMPTY : UNKNOWN);
    }

    /** A field's text; null if it is anything else, and {@code otherwise} if it is known to be absent. */
    @Nullable
    String text(String key, @Nullable String otherwise) {
        Value field = fields.get(key);
        return field != null ? field.text : whole ? otherwise : null;
    }

    /** The dictionary with one more field. A null key is a computed one. */
    Value with(@Nullable String key, Value value) {
        if (type != Type.DICTIONARY || key == null || fields.size() > LARGEST) {
            return or(UNKNOWN);
        }
        Map<String, Value> more = new LinkedHashMap<>(fields);
        more.put(key, value);
        return dictionary(more, whole);
    }

    /** What {@code +} makes of two values. */
    Value plus(Value right) {
        if (type == Type.STRING && right.type == Type.STRING) {
            return string(text + right.text, -1);
        } else if (type == Type.LIST && right.type == Type.LIST && items.size() + right.items.size() <= LARGEST) {
            List<Value> both = new ArrayList<>(items);
            both.addAll(right.items);
            return list(both, whole && right.whole);
        }
        return type == Type.LIST ? list(items, false) : right.type == Type.LIST ? list(right.items, false) : UNKNOWN;
    }

    /** This, or another value that a condition puts in its place. */
    Value or(Value other) {
        if (type == other.type && text != null && text.equals(other.text)) {
            return this;
        }
        // After "x += y" under a condition, both sides have the old items. Comparing by identity keeps this cheap.
        Set<Value> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Value> both = new ArrayList<>(each());
        seen.addAll(both);
        other.each().stream()
                .filter(seen::add)
                .limit(Math.max(0, LARGEST - both.size()))
                .forEach(both::add);
        return mayBeList() && other.mayBeList() && (type == Type.LIST || other.type == Type.LIST)
                ? list(both, whole && other.whole && both.size() < LARGEST)
                : new Value(Type.CHOICE, null, -1, both, Map.of(), false);
    }

    private boolean mayBeList() {
        return type == Type.LIST || (type == Type.CHOICE && items.isEmpty());
    }
}
