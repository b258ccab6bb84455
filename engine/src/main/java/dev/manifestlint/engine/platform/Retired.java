package dev.manifestlint.engine.platform;

import dev.manifestlint.dialect.Dialect;

/** The capabilities that are gone, and what has replaced them. */
public final class Retired {
    private Retired() {}

    /** Whether a protocol is gone. */
    public static boolean isProtocol(String name, Dialect dialect) {
        return statusOf(name, dialect).equals("gone");
    }

    /** {@code gone}, {@code deprecated} or {@code superseded}; empty for a protocol in good standing. */
    public static String statusOf(String protocol, Dialect dialect) {
        Row row = Table.RETIRED.row("protocol " + protocol);
        if (row == null || !row.holdsIn(dialect)) {
            return "";
        }
        return row.text("status").isEmpty() ? "gone" : row.text("status");
    }

    /** Whether a protocol went while there were still systems that ran CMX. */
    public static boolean isService(String name, Dialect dialect) {
        return isProtocol(name, dialect)
                && Table.RETIRED.required("protocol " + name).text("cmx").isEmpty();
    }

    /** Whether today's FIDL still declares a retired protocol with no mark, so that a declaration says nothing for it. */
    public static boolean isStillDeclared(String protocol) {
        Row row = Table.RETIRED.row("protocol " + protocol);
        return row != null && row.text("fidl").equals("unmarked");
    }

    /** What to do about such a capability, as a sentence. {@code type} is its key in a manifest. */
    public static String advice(String type, String name) {
        Row row = Table.RETIRED.row(type + " " + name);
        if (row == null || row.text("successor").isEmpty()) {
            return "Nothing replaces it; remove it.";
        }
        String level = row.text("level");
        return (level.isEmpty() ? "Use " : "From API level " + level + " on, use ") + row.text("successor")
                + " instead.";
    }
}
