package dev.manifestlint.engine.input.build;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A target: {@code function("name") { ... }} in GN, or {@code function(name = "name", ...)} in Bazel.
 *
 * @param start where its function's name stands
 * @param name null if it is computed
 * @param open whether it may have more settings, which are forwarded from elsewhere
 * @param inTemplate whether it stands in a template, whose paths start from wherever that is used
 */
record Call(
        String function,
        int start,
        Template template,
        @Nullable String name,
        Map<String, Value> settings,
        boolean open,
        boolean inTemplate) {
    /** Empty if it is absent. */
    Value get(String key) {
        return settings.getOrDefault(key, open ? Value.UNKNOWN : Value.EMPTY);
    }

    boolean has(String key) {
        return settings.containsKey(key);
    }

    /** Null if the setting is not a known string, and {@code otherwise} if it is absent. */
    @Nullable
    String text(String key, @Nullable String otherwise) {
        Value value = settings.get(key);
        return value != null ? value.text() : open ? null : otherwise;
    }

    boolean isTestOnly() {
        return "true".equals(text("testonly", null)) || Template.isForTests(function);
    }

    boolean choosesTestRealm() {
        return has("test_type") || has("test_realm");
    }
}
