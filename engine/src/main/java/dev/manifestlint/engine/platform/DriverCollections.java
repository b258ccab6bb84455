package dev.manifestlint.engine.platform;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Finds the collections that the driver manager starts drivers in. */
public final class DriverCollections {
    /** The name of the row that holds for every collection. */
    private static final String EVERY = "*";

    private DriverCollections() {}

    /** The runner that makes a component a driver. */
    public static String runner() {
        return common().text("runner");
    }

    /** Whether a collection of an assembled realm is one of them. */
    public static boolean has(String realm, String collection) {
        return realm.equals(common().text("realm")) && Table.DRIVER_COLLECTIONS.row(collection) != null;
    }

    /** Where a driver may run that product bundles put into these sets. With no set, or an unknown one, that is anywhere. */
    public static List<PlatformRealm> forSets(Set<String> sets) {
        List<Row> rows = Table.DRIVER_COLLECTIONS.rows().stream()
                .filter(row -> !row.name().equals(EVERY))
                .toList();
        List<String> order = rows.stream().map(row -> row.text("set")).toList();
        int first = sets.stream()
                .mapToInt(set -> Math.max(0, order.indexOf(set)))
                .min()
                .orElse(0);
        return rows.stream().skip(first).map(DriverCollections::realmOf).toList();
    }

    /** A collection of the project that drivers run in. */
    public static PlatformRealm inProject(String collection) {
        return new PlatformRealm(collection, collection, common(), List.of());
    }

    private static PlatformRealm realmOf(Row row) {
        List<Row> offers = new ArrayList<>(List.of(row));
        row.words("like").forEach(other -> offers.add(Table.DRIVER_COLLECTIONS.required(other)));
        return new PlatformRealm(row.name(), row.name(), common(), offers);
    }

    private static Row common() {
        return Table.DRIVER_COLLECTIONS.required(EVERY);
    }
}
