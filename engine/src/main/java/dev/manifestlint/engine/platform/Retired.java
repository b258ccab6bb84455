package dev.manifestlint.engine.platform;

import dev.manifestlint.dialect.Dialect;

/** The capabilities that are gone, and what has replaced them. */
public final class Retired {
    private Retired() {}

    public static boolean isProtocol(String name, Dialect dialect) {
        Row row = Table.RETIRED.row("protocol " + name);
        return row != null && row.holdsIn(dialect);
    }

    /** What to do about a capability that is gone, as a sentence. {@code type} is its key in a manifest. */
    public static String advice(String type, String name) {
        Row row = Table.RETIRED.row(type + " " + name);
        String successor = row == null ? "" : row.text("successor");
        return successor.isEmpty() ? "Nothing replaces it; remove it." : "Use " + successor + " instead.";
    }
}
