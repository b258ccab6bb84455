package dev.manifestlint.engine.platform;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the realms that the test manager launches tests in. */
public final class TestRealm {
    /** The name of the row that holds for every realm. */
    private static final String EVERY = "*";

    private TestRealm() {}

    /** The realm that a test's facet chooses by this type, or null. */
    public static @Nullable PlatformRealm named(String type) {
        Row row = type.equals(EVERY) ? null : Table.TEST_REALMS.row(type);
        return row == null ? null : realmOf(row);
    }

    /** The realm that a build target chooses, by a {@code test_type} or a moniker; null if it is not a known one. */
    public static @Nullable PlatformRealm chosenByBuild(String choice) {
        for (Row row : Table.TEST_TYPES.rows()) {
            if (choice.equals(row.name()) || choice.endsWith("/testing:" + row.text("collection"))) {
                return realmOf(row);
            }
        }
        return null;
    }

    /** Whether a collection in a file is the one that Fuchsia runs some type of test in. */
    public static boolean isCollection(Path file, String collection) {
        return Table.TEST_TYPES.rows().stream()
                .anyMatch(row -> row.text("collection").equals(collection) && file.endsWith(row.text("declared-in")));
    }

    /** Whether a realm is one for tests, and not for drivers. */
    public static boolean includes(PlatformRealm realm) {
        return !realm.manager().text("suite").isEmpty();
    }

    /** The types that a facet can choose. */
    public static List<String> names() {
        return Table.TEST_REALMS.rows().stream()
                .map(Row::name)
                .filter(name -> !name.equals(EVERY))
                .toList();
    }

    /** The realm of a test that chooses none. */
    public static PlatformRealm byDefault() {
        return realmOf(Table.TEST_REALMS.required(common().text("default")));
    }

    /** What a test gets in whichever realm it runs. */
    public static PlatformRealm any() {
        return new PlatformRealm(EVERY, "", common(), List.of());
    }

    /** The protocol that a test exposes to the test manager. */
    public static String suite() {
        return common().text("suite");
    }

    private static PlatformRealm realmOf(Row row) {
        return new PlatformRealm(row.name(), row.text("collection"), common(), List.of(row));
    }

    private static Row common() {
        return Table.TEST_REALMS.required(EVERY);
    }
}
