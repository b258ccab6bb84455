package dev.manifestlint.fact.cml;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.platform.Row;
import dev.manifestlint.engine.platform.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** What the component framework provides. */
public final class Framework {
    private Framework() {}

    /** The names of a type that the framework provides in a dialect. */
    public static List<String> provided(CapabilityType type, Dialect dialect) {
        String prefix = type.key() + " ";
        List<String> names = new ArrayList<>();
        for (Row row : Table.FRAMEWORK.rows()) {
            if (row.name().startsWith(prefix) && row.holdsIn(dialect)) {
                names.add(row.name().substring(prefix.length()));
            }
        }
        return names;
    }

    /** The rights that the framework grants to one of its directories. */
    public static Rights rightsOf(String directory) {
        Row row = Table.FRAMEWORK.row("directory " + directory);
        Rights rights = Rights.READ;
        for (String token : row == null ? List.<String>of() : row.words("rights")) {
            rights = rights.plus(Objects.requireNonNull(Rights.ofToken(token), token));
        }
        return rights;
    }

    /** Whether the framework provides what a route asks of it. */
    public static boolean provides(Routed routed) {
        return provides(routed, routed.manifest().dialect());
    }

    /** Whether a route asks the framework for something that it provided in 2021 but no longer does. */
    public static boolean providedOnlyIn2021(Routed routed) {
        return routed.type() != CapabilityType.EVENT
                && provides(routed, Dialect.V2021)
                && !provides(routed, Dialect.CURRENT);
    }

    private static boolean provides(Routed routed, Dialect dialect) {
        Row row = Table.FRAMEWORK.row(routed.type().key() + " " + routed.name());
        return row != null && row.holdsIn(dialect);
    }
}
