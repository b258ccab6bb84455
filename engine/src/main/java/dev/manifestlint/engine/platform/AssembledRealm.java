package dev.manifestlint.engine.platform;

import java.util.ArrayList;
import java.util.List;

/**
 * A realm that product assembly merges from a base file and the shards that the product selects.
 *
 * @param base where Fuchsia keeps the base file
 */
public record AssembledRealm(String name, String base) {
    public static List<AssembledRealm> all() {
        List<AssembledRealm> realms = new ArrayList<>();
        for (Row row : Table.ASSEMBLED_REALMS.rows()) {
            realms.add(new AssembledRealm(row.name(), row.text("base")));
        }
        return realms;
    }

    public String baseFileName() {
        return base.substring(base.lastIndexOf('/') + 1);
    }

    /** How the names of its shards end, by habit. */
    public String shardSuffix() {
        return "." + name + "_shard.cml";
    }
}
