package dev.manifestlint.engine.platform;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.base.Typos;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The known runners: which files they load from a component's package, and which keys they need. */
public final class Runners {
    private Runners() {}

    /** Whether some runner takes this key of {@code program} for a path in the package. */
    public static boolean namesFile(String key) {
        return loads("", key, Dialect.ANY);
    }

    /** Whether a CML runner is known to load the file that a key names. An empty name stands for any runner. */
    public static boolean loads(String runner, String key, Dialect dialect) {
        for (Row row : Table.RUNNERS.rows()) {
            if ((runner.isEmpty() || row.name().equals(runner))
                    && row.holdsIn(dialect)
                    && row.words("loads").contains(key)) {
                return true;
            }
        }
        return false;
    }

    /** The keys of {@code program} that a CML runner cannot do without. */
    public static List<String> needs(String runner, Dialect dialect) {
        Row row = Table.RUNNERS.row(runner);
        return row != null && row.holdsIn(dialect) ? row.words("needs") : List.of();
    }

    /** The known runner that a name differs from only in case, or null. */
    public static @Nullable String miscased(String name, Dialect dialect) {
        String lower = name.toLowerCase(Locale.ROOT);
        Row row = lower.equals(name) ? null : Table.RUNNERS.row(lower);
        return row != null && row.holdsIn(dialect) ? lower : null;
    }

    /** The known runner that an unknown name is one typo away from, or null. */
    public static @Nullable String mistyped(String name, Dialect dialect) {
        if (Table.RUNNERS.row(name.toLowerCase(Locale.ROOT)) == null) {
            for (Row row : Table.RUNNERS.rows()) {
                if (row.holdsIn(dialect) && Typos.isTypoOf(name, row.name())) {
                    return row.name();
                }
            }
        }
        return null;
    }

    /** Whether the CMX runner at a URL is known to look for the binary outside the package. */
    public static boolean findsBinaryElsewhere(String url) {
        int resource = url.indexOf("#meta/");
        Row row = resource < 0 ? null : Table.RUNNERS.row(url.substring(0, resource));
        return row != null && !row.words("loads").contains("binary");
    }
}
