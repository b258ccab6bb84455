package dev.manifestlint.engine.platform;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The data files, which {@code docs/platform.md} describes. Each is read when it is first asked for a row. */
public enum Table {
    SDK_SHARDS,
    MOVED_INCLUDES,
    FRAMEWORK,
    RETIRED,
    DIAGNOSTICS,
    ASSEMBLED_REALMS,
    BUILD_TEMPLATES,
    BUILD_DEMANDS,
    PROTOCOLS,
    CAPABILITIES,
    IMPLIED_NEEDS,
    RUNNERS,
    ELF_KEYS,
    TEST_FACETS,
    TEST_REALMS,
    TEST_TYPES,
    DRIVER_COLLECTIONS,
    SANDBOX_FEATURES,
    ALLOW_LISTS,
    PRIVILEGED,
    PRODUCTS,
    SECURITY_POLICY,
    MIGRATIONS,
    FACET_MIGRATIONS;

    private static final Map<Table, Map<String, Row>> READ = new ConcurrentHashMap<>();

    /** One for each name, in the order of the file. */
    public Collection<Row> rows() {
        return byName().values();
    }

    /** For a table whose names are a type and a name: the rows of one type by their own names, in the order of the file. */
    public Map<String, Row> rowsOfType(String type) {
        Map<String, Row> found = new LinkedHashMap<>();
        byName().forEach((name, row) -> {
            if (name.startsWith(type + " ")) {
                found.put(name.substring(type.length() + 1), row);
            }
        });
        return found;
    }

    public @Nullable Row row(String name) {
        return byName().get(name);
    }

    /** The row that another refers to. */
    public Row required(String name) {
        Row row = row(name);
        if (row == null) {
            throw new IllegalStateException(fileName() + " has no row " + name);
        }
        return row;
    }

    String fileName() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-') + ".txt";
    }

    private Map<String, Row> byName() {
        // Threads that race here read equal rows, so no lock is needed.
        Map<String, Row> rows = READ.get(this);
        if (rows == null) {
            rows = TableParser.parse(fileName(), text());
            READ.put(this, rows);
        }
        return rows;
    }

    private String text() {
        // Asking the class instead would first search every module of the JDK.
        String path = "dev/manifestlint/engine/platform/" + fileName();
        try (InputStream in = Table.class.getModule().getResourceAsStream(path)) {
            return new String(Objects.requireNonNull(in, path).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
