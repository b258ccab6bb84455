package dev.manifestlint.engine.platform;

import dev.manifestlint.engine.base.Tables;
import java.util.List;
import java.util.stream.Stream;

/**
 * A place where the platform starts components that have no static parent: a test realm or a driver collection.
 * Capability types are given by their keys in a manifest.
 *
 * @param collection the name of the collection that it is; empty if only the test manager knows it
 * @param manager what the test manager or driver manager adds to the offers, wherever it starts a component
 * @param offers what the collection itself is offered; empty where that is read from the project's manifests
 */
public record PlatformRealm(String name, String collection, Row manager, List<Row> offers) {
    /** The same realm, when its collection is declared in the project and the table's copy is not needed. */
    public PlatformRealm inProject() {
        return new PlatformRealm(name, collection, manager, List.of());
    }

    /** False only if it is known not to offer that. */
    public boolean mayOffer(String type, String capability) {
        return offered(type).contains(capability)
                || after(type, "may-add").contains(capability)
                || rows().anyMatch(row -> row.words("may-offer").contains(type));
    }

    /** The names of a type that it is known to offer. */
    public List<String> offered(String type) {
        return after(type, "offers");
    }

    public boolean offersOnlyAsOptional(String capability) {
        return rows().anyMatch(row -> row.words("optional").contains(capability));
    }

    /** What is known to be in one of the dictionaries that it offers. */
    public List<String> contentsOf(String dictionary) {
        return after(dictionary, "holds");
    }

    /** Whether its environment is known to have a protocol that is used from {@code debug}. */
    public boolean hasDebugProtocol(String protocol) {
        return manager.words("debug").contains(protocol);
    }

    private Stream<Row> rows() {
        return Stream.concat(Stream.of(manager), offers.stream());
    }

    /** The other words of a column's lines that start with a word. */
    private List<String> after(String first, String column) {
        return rows().flatMap(row -> row.lines(column).stream())
                .filter(line -> line.startsWith(first + " "))
                .flatMap(line -> Tables.words(line).stream().skip(1))
                .toList();
    }
}
