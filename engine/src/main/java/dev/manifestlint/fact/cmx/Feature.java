package dev.manifestlint.fact.cmx;

import dev.manifestlint.engine.platform.Row;
import dev.manifestlint.engine.platform.Table;
import dev.manifestlint.finding.Fix;
import dev.manifestlint.source.Span;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A sandbox feature of any era.
 *
 * @param grants what it gives the component, as a phrase
 * @param advice what to use instead, as a sentence; empty for a feature in good standing
 * @param successor the feature that stands in its place, or null
 */
public record Feature(
        String name,
        Status status,
        Risk risk,
        String grants,
        String advice,
        @Nullable String successor) {
    /** A feature's standing with the 2021 compiler. */
    public enum Status {
        OPEN,
        ALLOW_LISTED,
        /** Still compiles, for listed components. */
        DEPRECATED,
        /** No longer compiles. */
        RETIRED,
        /** No longer compiles, but its successor does the same job. */
        RENAMED
    }

    /** How much harm a compromised holder can do. The rating is this project's. */
    public enum Risk {
        LOW,
        MEDIUM,
        HIGH,
        CRITICAL
    }

    private static final Map<String, Feature> BY_NAME = load();

    private static Map<String, Feature> load() {
        Map<String, Feature> byName = new TreeMap<>();
        for (Row row : Table.SANDBOX_FEATURES.rows()) {
            String successor = row.text("successor");
            String advice = row.text("advice");
            byName.put(
                    row.name(),
                    new Feature(
                            row.name(),
                            Status.valueOf(
                                    row.text("status").toUpperCase(Locale.ROOT).replace('-', '_')),
                            Risk.valueOf(row.text("risk").toUpperCase(Locale.ROOT)),
                            row.text("grants"),
                            advice.isEmpty() && !successor.isEmpty() ? "Use `" + successor + "`." : advice,
                            successor.isEmpty() ? null : successor));
        }
        return byName;
    }

    public static @Nullable Feature named(String name) {
        return BY_NAME.get(name);
    }

    /** The names that still compile. */
    public static List<String> accepted() {
        return BY_NAME.values().stream()
                .filter(feature -> !feature.retired())
                .map(Feature::name)
                .toList();
    }

    /** Every name of every era. */
    public static Set<String> names() {
        return Collections.unmodifiableSet(BY_NAME.keySet());
    }

    public boolean retired() {
        return status == Status.RETIRED || status == Status.RENAMED;
    }

    public boolean allowListed() {
        return status == Status.ALLOW_LISTED || status == Status.DEPRECATED;
    }

    /** Turns a request for this feature into one for its successor; safe only for a plain renaming. */
    public @Nullable Fix replacement(Span request, boolean successorPresent) {
        if (successor == null) {
            return null;
        }
        Fix fix = successorPresent ? Fix.remove(request, "Remove `" + name + "`") : Fix.respell(request, successor);
        return status == Status.RENAMED ? fix : fix.suggestedOnly();
    }
}
