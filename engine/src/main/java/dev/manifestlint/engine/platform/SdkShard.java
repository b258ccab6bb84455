package dev.manifestlint.engine.platform;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.base.Typos;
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

    private static final int ENDING_LENGTH = ".shard.cml".length();

    private static final Map<String, Pattern> PATTERNS = new ConcurrentHashMap<>();

    private final Row row;

    SdkShard(Row row) {
        this.row = row;
    }

    /** The shard that an include string names; null if it is not a known one. */
    public static @Nullable SdkShard named(String include) {
        String name = rowNameOf(include);
        if (name == null) {
            return null;
        }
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

    /** The include as it was meant, if it is one typo away from a shard that has its own row; else null. */
    public static @Nullable String mistyped(String include) {
        String name = rowNameOf(include);
        if (name != null && Table.SDK_SHARDS.row(name) == null) {
            for (Row row : Table.SDK_SHARDS.rows()) {
                if (Typos.isTypoOf(name, row.name())) {
                    int end = include.length() - ENDING_LENGTH;
                    return include.substring(0, end - name.length()) + row.name() + include.substring(end);
                }
            }
        }
        return null;
    }

    /** Shards are under {@code sdk/lib} in Fuchsia's tree, and under {@code pkg} in an SDK. */
    private static @Nullable String rowNameOf(String include) {
        if (!include.endsWith(".shard.cml") && !include.endsWith(".shard.cmx")) {
            return null;
        }
        String path = include.substring(0, include.length() - ENDING_LENGTH);
        return without("sdk/lib/", without("//", without("//pkg/", path)));
    }

    /** The first name of its row, whichever it was included by. */
    public String name() {
        return row.firstName();
    }

    /** Whether an include names a shard that did not exist in 2021 and is still in use, and so dates its manifest. */
    public static boolean isRecent(String include) {
        SdkShard shard = named(include);
        return shard != null
                && !shard.row.holdsIn(Dialect.V2021)
                && shard.row.text("needless").isEmpty();
    }

    /** Why including it does nothing today; empty if it does something. */
    public static String needlessBecause(String include) {
        SdkShard shard = named(include);
        return shard == null ? "" : shard.row.text("needless");
    }

    /** What some version of it may hold: each a part of a manifest, then names unless any is possible. */
    public List<String> mayAdd() {
        return lines("may-add", Dialect.ANY);
    }

    /** The entries that it holds in every SDK that a dialect allows for. */
    public List<String> adds(Dialect dialect) {
        List<String> entries = lines("adds", dialect);
        if (dialect == Dialect.CURRENT) {
            entries.addAll(lines("newly-adds", dialect));
        }
        return entries;
    }

    /** A column of its row and of those that it is like, where they hold in a dialect. */
    public List<String> lines(String column, Dialect dialect) {
        return inherited(row, column, dialect);
    }

    private static List<String> inherited(Row row, String column, Dialect dialect) {
        List<String> lines = new ArrayList<>();
        if (row.holdsIn(dialect)) {
            for (String other : row.words("like")) {
                lines.addAll(inherited(Table.SDK_SHARDS.required(other), column, dialect));
            }
            lines.addAll(row.lines(column));
        }
        return lines;
    }

    private static String without(String prefix, String text) {
        return text.startsWith(prefix) ? text.substring(prefix.length()) : text;
    }
}
