package dev.manifestlint.engine.rule;

import java.util.Map;

/**
 * The rules that took some findings over from a released one, because those need other tags. Whatever was written for
 * the released rule, be it an option, a suppression, a baseline or a fingerprint, still holds for them.
 */
public final class SplitRules {
    private static final Map<String, String> ORIGINS = Map.of(
            "schema/absolute-url-names-source", "schema/url-names-source",
            "duplicate/package-path-in-2021", "duplicate/package-path");

    private SplitRules() {}

    /** The id under which a rule's findings were first released, which is usually its own. */
    public static String originOf(String id) {
        return ORIGINS.getOrDefault(id, id);
    }
}
