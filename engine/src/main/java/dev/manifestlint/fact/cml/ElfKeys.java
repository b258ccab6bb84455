package dev.manifestlint.fact.cml;

import dev.manifestlint.engine.platform.Row;
import dev.manifestlint.engine.platform.Table;
import dev.manifestlint.finding.Spelling;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The keys of {@code program} that the ELF runner reads. */
public final class ElfKeys {
    private ElfKeys() {}

    public static boolean isKnown(Setting setting) {
        return rowOf(setting) != null;
    }

    /** Whether the key is known, and takes an array of strings. */
    public static boolean takesList(Setting setting) {
        Row row = rowOf(setting);
        return row != null && row.text("shape").equals("list");
    }

    /** The words that a key takes; empty if it is unknown or takes other values. */
    public static List<String> choices(Setting setting) {
        Row row = rowOf(setting);
        return row == null ? List.of() : row.words("choices");
    }

    /** The known key that an unknown one was probably meant to be, or null. */
    public static @Nullable String nearest(Setting setting) {
        Set<String> keys = new TreeSet<>();
        for (Row row : Table.ELF_KEYS.rows()) {
            if (row.words("mistaken-as").contains(setting.key())) {
                return row.name();
            }
            keys.add(row.name());
        }
        return Spelling.nearest(setting.key(), keys);
    }

    private static @Nullable Row rowOf(Setting setting) {
        Row row = Table.ELF_KEYS.row(setting.key());
        return row != null && row.holdsIn(setting.manifest().dialect()) ? row : null;
    }
}
