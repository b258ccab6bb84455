package dev.manifestlint.engine.platform;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A shard that Fuchsia's SDK or tree supplies, which a project outside that tree rarely has on disk. */
public final class SdkShard {
    /** Starts a name that is a regular expression. */
    private static final String PATTERN = "~";

    private static final Map<String, Pattern> PATTERNS = new ConcurrentHashMap<>();

    private final Row row;

    SdkShard(Row row) {
        this.row = row;
    }

    /** The shard that an include string names; null if it is not a known one. */
    public static @Nullable SdkShard named(String include) {
        if (!include.endsWith(".shard.cml") && !include.endsWith(".shard.cmx")) {
            return null;
        }
        String path = include.substring(0, include.length() - ".shard.cml".length());
        String name = without("sdk/lib/", without("//", path));
        Row row = name.startsWith(PATTERN) ? null : Table.SDK_SHARDS.row(name);
        if (row != null) {
            return new SdkShard(row);
        }
        for (Row family : Table.SDK_SHARDS.rows()) {
            if (family.name().startsWith(PATTERN)
                    && PATTERNS.computeIfAbsent(without(PATTERN, family.name()), Pattern::compile)
                            .matcher(name)
                            .matches()) {
                return new SdkShard(family);
            }
        }
        return null;
    }

    /** The first name of its row, whichever it was included by. */
    public String name() {
        return row.firstName();
    }

    /** What some version of it may hold: each a part of a manifest, then names unless any is possible. */
    public List<String> mayAdd() {
        return inherited(row, "may-add");
    }

    /** The routes from the parent that it is known to hold: each a section, a capability type and a name. */
    public List<String> adds() {
        return inherited(row, "adds");
    }

    private static List<String> inherited(Row row, String column) {
        List<String> lines = new ArrayList<>();
        for (String other : row.words("like")) {
            lines.addAll(inherited(Table.SDK_SHARDS.required(other), column));
        }
        lines.addAll(row.lines(column));
        return lines;
    }

    private static String without(String prefix, String text) {
        return text.startsWith(prefix) ? text.substring(prefix.length()) : text;
    }
}
