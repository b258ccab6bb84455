package dev.manifestlint.engine.platform;

import dev.manifestlint.engine.base.Tables;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A realm that the test manager launches tests in. Capability types are given by their keys in a manifest. */
public final class TestRealm {
    /** The name of the row that holds for every realm. */
    private static final String EVERY = "*";

    private final Row row;

    private TestRealm(Row row) {
        this.row = row;
    }

    public static @Nullable TestRealm named(String type) {
        Row row = type.equals(EVERY) ? null : Table.TEST_REALMS.row(type);
        return row == null ? null : new TestRealm(row);
    }

    /** The types that a facet can choose. */
    public static List<String> names() {
        return Table.TEST_REALMS.rows().stream()
                .map(Row::name)
                .filter(name -> !name.equals(EVERY))
                .toList();
    }

    /** The realm of a test that chooses none. */
    public static TestRealm byDefault() {
        return new TestRealm(Table.TEST_REALMS.required(common().text("default")));
    }

    /** The protocol that a test exposes to the test manager. */
    public static String suite() {
        return common().text("suite");
    }

    private static Row common() {
        return Table.TEST_REALMS.required(EVERY);
    }

    public String name() {
        return row.name();
    }

    /** False only if it is known not to offer that to a test's root. */
    public boolean mayOffer(String type, String name) {
        return row.words("may-offer").contains(type) || offered(type).contains(name);
    }

    /** The names of a type that it is known to offer. */
    public List<String> offered(String type) {
        return after(type, "offers");
    }

    public boolean offersOnlyAsOptional(String name) {
        return row.words("optional").contains(name);
    }

    /** What is in one of the dictionaries that it offers. */
    public List<String> contentsOf(String dictionary) {
        return after(dictionary, "holds");
    }

    /** The other words of a column's lines that start with a word. */
    private List<String> after(String first, String column) {
        List<String> found = new ArrayList<>();
        for (Row each : List.of(common(), row)) {
            for (String line : each.lines(column)) {
                List<String> words = Tables.words(line);
                if (words.get(0).equals(first)) {
                    found.addAll(words.subList(1, words.size()));
                }
            }
        }
        return found;
    }
}
