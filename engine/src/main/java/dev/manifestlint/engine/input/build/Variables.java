package dev.manifestlint.engine.input.build;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The variables of a build file, a target or a block, within those around it. */
final class Variables {
    final Map<String, Value> own = new LinkedHashMap<>();

    /** Whether there may be more, which are forwarded from elsewhere. */
    boolean open;

    private final @Nullable Variables outer;

    /** While a branch is read, the earlier values of what it has set. Empty stands for a variable that had none. */
    private @Nullable Map<String, Optional<Value>> replaced;

    Variables(@Nullable Variables outer) {
        this.outer = outer;
    }

    @Nullable
    Value find(String name) {
        Value value = own.get(name);
        return value != null || outer == null ? value : outer.find(name);
    }

    /** The value of a variable, or of a path such as {@code a.b}. */
    Value get(String path) {
        int dot = path.indexOf('.');
        Value value = Objects.requireNonNullElse(find(dot < 0 ? path : path.substring(0, dot)), Value.UNKNOWN);
        for (String field : dot < 0 ? new String[0] : path.substring(dot + 1).split("\\.", -1)) {
            value = value.fields().getOrDefault(field, Value.UNKNOWN);
        }
        return value;
    }

    /** Sets a variable, or with {@code a.b} a field of one. */
    void set(String path, Value value) {
        int dot = path.indexOf('.');
        String name = dot < 0 ? path : path.substring(0, dot);
        Value before = own.put(name, dot < 0 ? value : get(name).with(path.substring(dot + 1), value));
        if (replaced != null) {
            replaced.putIfAbsent(name, Optional.ofNullable(before));
        }
    }

    /** Reads statements that may not run. Returns what they set, which is undone until it is given to {@link #join}. */
    Map<String, Value> branch(Runnable statements) {
        Map<String, Optional<Value>> enclosing = replaced;
        Map<String, Optional<Value>> earlier = new LinkedHashMap<>();
        replaced = earlier;
        statements.run();
        replaced = enclosing;
        Map<String, Value> assigned = new LinkedHashMap<>();
        earlier.forEach((name, before) -> {
            assigned.put(name, get(name));
            before.ifPresentOrElse(value -> own.put(name, value), () -> own.remove(name));
        });
        return assigned;
    }

    /** Goes on after exactly one of these branches has run. */
    void join(List<Map<String, Value>> branches) {
        Map<String, Value> joined = new LinkedHashMap<>();
        Map<String, Integer> assignments = new HashMap<>();
        for (Map<String, Value> branch : branches) {
            branch.forEach((name, value) -> {
                joined.merge(name, value, Value::or);
                assignments.merge(name, 1, Integer::sum);
            });
        }
        joined.forEach((name, value) -> {
            // A target that does not set a variable lacks it. A file may have it from an import or a build argument.
            Value before = Objects.requireNonNullElse(find(name), outer == null ? Value.UNKNOWN : Value.EMPTY);
            set(name, assignments.getOrDefault(name, 0) == branches.size() ? value : before.or(value));
        });
    }
}
