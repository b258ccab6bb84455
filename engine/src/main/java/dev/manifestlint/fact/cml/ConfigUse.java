package dev.manifestlint.fact.cml;

import dev.manifestlint.fact.Manifest;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The type that a use of a config capability asks for. */
public record ConfigUse(Manifest manifest, Use use, String key, ConfigType type) {
    /** The configs that a manifest with these facts uses, by their keys; empty if it may have other uses. */
    public static Optional<Map<String, String>> namesByKey(List<Object> facts) {
        Map<String, String> names = new TreeMap<>();
        int unread = 0;
        for (Object fact : facts) {
            if (fact instanceof ConfigUse config) {
                names.put(config.key(), config.use().name());
                unread--;
            } else if (fact instanceof Use use && use.type() == CapabilityType.CONFIG) {
                unread++;
            } else if (fact instanceof Unseen unseen
                    && unseen.part() == Unseen.Part.USES
                    && unseen.names().isEmpty()) {
                return Optional.empty();
            }
        }
        return unread > 0 ? Optional.empty() : Optional.of(names);
    }

    /** Identifies the use within its manifest. */
    public int order() {
        return use.order();
    }
}
