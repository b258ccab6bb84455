package dev.manifestlint.engine.platform;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** What Fuchsia's build demands of a manifest, according to the table {@code build-demands}. */
public final class BuildDemands {
    private BuildDemands() {}

    /** The features that are always on in {@code gn} or in {@code assembly}. */
    public static Set<String> featuresOnIn(String build) {
        Set<String> features = new TreeSet<>();
        Table.BUILD_DEMANDS.rowsOfType("feature").forEach((name, row) -> {
            if (row.text("on-in").equals(build)) {
                features.add(name);
            }
        });
        return features;
    }

    /** The folder, from the source root, whose build file has the group that says who may turn a feature on. */
    public static String allowlistOf(String feature) {
        Row row = Table.BUILD_DEMANDS.row("feature " + feature);
        String own = row == null ? "" : row.text("folder");
        return own.isEmpty() ? check("features").text("folder") : own;
    }

    /** The dictionaries that every child must be offered, unless a target says otherwise. */
    public static List<String> defaultOffers() {
        return check("offers").words("dictionary");
    }

    /** The shard that offers the {@link #defaultOffers} in every tree that demands them. */
    public static String defaultOfferShard() {
        return check("offers").text("shown-by");
    }

    /** A column of the row that says how expected includes are gathered. */
    public static List<String> ofIncludes(String column) {
        return check("includes").words(column);
    }

    /** The runners that a package's check of structured config accepts. */
    public static List<String> configRunners() {
        return check("config").words("runners");
    }

    private static Row check(String name) {
        return Table.BUILD_DEMANDS.required("check " + name);
    }
}
