package dev.manifestlint.engine.platform;

import dev.manifestlint.dialect.Dialect;
import org.jspecify.annotations.Nullable;

/** The folders of shards that are now included by another path. */
public final class MovedIncludes {
    private MovedIncludes() {}

    /** What an include string has become in a dialect; null if it has not moved. */
    public static @Nullable String newPath(String include, Dialect dialect) {
        for (Row folder : Table.MOVED_INCLUDES.rows()) {
            if (include.startsWith(folder.name()) && folder.holdsIn(dialect)) {
                return folder.text("now") + include.substring(folder.name().length());
            }
        }
        return null;
    }
}
