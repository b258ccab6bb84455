package dev.manifestlint.fact.cml;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.platform.Row;
import dev.manifestlint.engine.platform.Table;
import dev.manifestlint.finding.Spelling;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;
import org.jspecify.annotations.Nullable;

/** The keys of {@code facets} that the test manager reads, in their dotted form. */
public final class TestFacets {
    private static final String FACET = "fuchsia.test.";

    private TestFacets() {}

    public static boolean choosesRealm(String key, Dialect dialect) {
        return holds(key, dialect).equals("realm");
    }

    public static boolean allowsPackages(String key, Dialect dialect) {
        return holds(key, dialect).equals("packages");
    }

    /** Whether a list of packages has a name, or is so faulty that it may have been meant to. */
    public static boolean mayAllow(Setting list, String name) {
        return list.kind() != Setting.Kind.ARRAY
                || list.items().stream()
                        .anyMatch(item ->
                                item.value().equals(name) || item.value().contains("/" + name));
    }

    /** Whether the test manager reads a setting, in the dialect of its manifest. */
    public static boolean isRead(Setting setting) {
        return setting.block().equals("facets")
                && !holds(setting.key(), setting.manifest().dialect()).isEmpty();
    }

    private static String holds(String key, Dialect dialect) {
        Row row = Table.TEST_FACETS.row(key);
        return row != null && row.holdsIn(dialect) ? row.text("holds") : "";
    }

    /** Whether a key is meant for the test manager, in a dialect where that reads facets, and is not one of its own. */
    public static boolean isUnknown(String key, Dialect dialect) {
        return Table.TEST_FACETS.rows().stream().anyMatch(row -> row.holdsIn(dialect))
                && Table.TEST_FACETS.row(key) == null
                && (key.startsWith(FACET) || inMisspeltFacet(key) != null);
    }

    /** The known key that an unknown one was probably meant to be, or null. */
    public static @Nullable String nearest(String key) {
        List<String> known = new ArrayList<>();
        for (Row row : Table.TEST_FACETS.rows()) {
            if (row.words("mistaken-as").contains(key)) {
                return row.name();
            }
            known.add(row.name());
        }
        return key.startsWith(FACET) ? Spelling.nearest(key, known) : inMisspeltFacet(key);
    }

    /** The known key that this one is, but for one wrong character in the facet's name; or null. */
    private static @Nullable String inMisspeltFacet(String key) {
        int member = key.lastIndexOf('.') + 1;
        String meant = FACET + key.substring(member);
        return Table.TEST_FACETS.row(meant) != null
                        && new DamerauLevenshteinDistance(1).apply(key.substring(0, member), FACET) > 0
                ? meant
                : null;
    }

    /** The member of CMX's facet that a key is or lies in, or null. */
    public static @Nullable String cmxMember(String key) {
        for (Row row : Table.FACET_MIGRATIONS.rows()) {
            String member = row.name().replace(' ', '.');
            if ((key + ".").startsWith(member + ".")) {
                return member;
            }
        }
        return null;
    }
}
