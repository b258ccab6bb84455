package dev.manifestlint.engine.input.build;

import dev.manifestlint.engine.platform.BuildTemplate;
import dev.manifestlint.engine.platform.BuildTemplate.Kind;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A target: {@code function("name") { ... }} in GN, or {@code function(name = "name", ...)} in Bazel.
 *
 * @param start the offset of the function's name
 * @param name null if it is computed
 * @param open whether it may have more settings, which are forwarded from elsewhere
 * @param inTemplate whether it is in a template's body, where paths are relative to the file that uses the template
 */
record Call(
        String function,
        int start,
        BuildTemplate template,
        @Nullable String name,
        Map<String, Value> settings,
        boolean open,
        boolean inTemplate) {
    Kind kind() {
        return template.kind();
    }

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

    /**
     * Fills in a path pattern of the template table. In {@code bin/{name|target:crate}}, the first alternative that is
     * set is used; {@code target} is the target's name, and {@code :crate} turns hyphens into underscores.
     *
     * @return null if the value is computed, or no alternative is set
     */
    @Nullable
    String expand(String pattern) {
        int start = pattern.indexOf('{');
        int end = pattern.indexOf('}');
        if (start < 0) {
            return pattern;
        }
        for (String alternative : pattern.substring(start + 1, end).split("\\|", -1)) {
            String key = alternative.replace(":crate", "");
            if (key.equals("target") || has(key) || open) {
                String value = key.equals("target") ? name : text(key, null);
                return value == null
                        ? null
                        : pattern.substring(0, start)
                                + (key.equals(alternative) ? value : value.replace('-', '_'))
                                + pattern.substring(end + 1);
            }
        }
        return null;
    }

    /** For an unknown template, what the target says outweighs what the template's name suggests. */
    boolean isTestOnly() {
        String stated = text("testonly", null);
        return "true".equals(stated) || (template.isTestOnly() && !(kind() == Kind.UNKNOWN && "false".equals(stated)));
    }

    boolean choosesTestRealm() {
        return has("test_type") || has("test_realm");
    }
}
