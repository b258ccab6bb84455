package dev.manifestlint.engine.platform;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A realm that product assembly merges from a base file and the shards that the product selects.
 *
 * @param base where Fuchsia keeps the file that every product merges in
 * @param configChildren the URLs of its children that assembly generates, and that expose only configs
 */
public record AssembledRealm(String name, String base, List<String> configChildren) {
    public static List<AssembledRealm> all() {
        List<AssembledRealm> realms = new ArrayList<>();
        for (Row row : Table.ASSEMBLED_REALMS.rows()) {
            realms.add(new AssembledRealm(row.name(), row.text("base"), row.words("config-child")));
        }
        return realms;
    }

    /** Whether a list such as {@code core_shards} is short for a compiled component and package of this name. */
    public static boolean exists(String name) {
        return Table.ASSEMBLED_REALMS.row(name) != null;
    }

    /** What the component manager offers a realm of this name; null unless it is the root. */
    public static @Nullable PlatformRealm builtInsOf(String name) {
        Row row = Table.ASSEMBLED_REALMS.row(name);
        return row == null || row.lines("offers").isEmpty() ? null : new PlatformRealm(name, "", row, List.of());
    }

    public String baseFileName() {
        return base.substring(base.lastIndexOf('/') + 1);
    }

    /** How the names of its shards end, by habit. */
    public String shardSuffix() {
        return "." + name + "_shard.cml";
    }
}
