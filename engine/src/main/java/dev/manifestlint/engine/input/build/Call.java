package dev.manifestlint.engine.input.build;

import dev.manifestlint.engine.platform.BuildTemplate;
import dev.manifestlint.engine.platform.BuildTemplate.Kind;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
    /** What a DML target adds to its name for its manifest target. */
    static final String DML_MANIFEST_SUFFIX = "_manifest";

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

    /** The checked-in copy of the manifest that a DML target generates. */
    Value goldenManifest() {
        String usual = expand(List.of("meta/{" + template.nameSetting() + "}.cml"));
        return has("golden_cml") ? get("golden_cml") : usual == null ? Value.UNKNOWN : Value.string(usual, -1);
    }

    /**
     * Fills in the first of the template table's path patterns whose settings the target has. In {@code
     * bin/{name|target:crate}}, the first alternative that is set is used, and {@code target} is the target's name.
     *
     * @return null if a value is computed, or no pattern fits
     */
    @Nullable
    String expand(List<String> patterns) {
        for (String pattern : patterns) {
            // The parts are text and lists of alternatives by turns.
            String[] parts = pattern.replace('}', '{').split("\\{", -1);
            StringBuilder path = new StringBuilder(parts[0]);
            int next = 1;
            for (String chosen; next < parts.length && (chosen = firstSet(parts[next])) != null; next += 2) {
                String value = valueOf(chosen);
                if (value == null) {
                    return null;
                }
                path.append(value).append(parts[next + 1]);
            }
            if (next >= parts.length) {
                return path.toString();
            }
        }
        return null;
    }

    private @Nullable String firstSet(String alternatives) {
        for (String alternative : alternatives.split("\\|", -1)) {
            String key = alternative.split(":", -1)[0];
            if (key.equals("target") || has(key) || open) {
                return alternative;
            }
        }
        return null;
    }

    private @Nullable String valueOf(String alternative) {
        String key = alternative.split(":", -1)[0];
        String value = key.equals("target") ? name : text(key, null);
        return value == null
                ? null
                : switch (alternative.substring(key.length())) {
                    case ":crate" -> value.replace('-', '_');
                    case ":file" -> value.substring(value.lastIndexOf('/') + 1);
                    case ":so" -> value.endsWith(".so") ? value : value + ".so";
                    default -> value;
                };
    }

    /** For an unknown template, what the target says outweighs what the template's name suggests. */
    boolean isTestOnly() {
        String stated = text("testonly", null);
        return "true".equals(stated) || (template.isTestOnly() && !(kind() == Kind.UNKNOWN && "false".equals(stated)));
    }

    /** Its {@code test_type} or {@code test_realm}: empty if that is computed, and null if it has neither. */
    @Nullable
    String testRealm() {
        String key = has("test_type") ? "test_type" : "test_realm";
        return has(key) ? Objects.requireNonNullElse(text(key, null), "") : null;
    }
}
