package dev.manifestlint.engine.platform;

import dev.manifestlint.dialect.Dialect;
import java.util.ArrayList;
import java.util.List;

/** The platform's best-known protocols. Many real ones are not among them. */
public final class Protocols {
    private Protocols() {}

    public static List<String> wellKnown() {
        List<String> names = new ArrayList<>();
        for (Row row : Table.PROTOCOLS.rows()) {
            names.add(row.name());
        }
        return names;
    }

    /** Whether today's platform is known to have it. */
    public static boolean isCurrent(String name) {
        Row row = Table.PROTOCOLS.row(name);
        row = row == null ? Table.FRAMEWORK.row("protocol " + name) : row;
        return row != null && row.holdsIn(Dialect.CURRENT);
    }

    /** Whether any table shows that the platform has, or once had, a protocol of that name. */
    public static boolean isReal(String name) {
        return Table.PROTOCOLS.row(name) != null
                || Table.RETIRED.row("protocol " + name) != null
                || Table.FRAMEWORK.row("protocol " + name) != null;
    }
}
