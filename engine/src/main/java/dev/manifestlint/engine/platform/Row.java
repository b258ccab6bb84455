package dev.manifestlint.engine.platform;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.base.Tables;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a table says of one name. A column that is left out is empty. */
public final class Row {
    private final String name;
    private final String firstName;
    private final Map<String, List<String>> cells;

    Row(String name, String firstName, Map<String, List<String>> cells) {
        this.name = name;
        this.firstName = firstName;
        this.cells = cells;
    }

    public String name() {
        return name;
    }

    /** The first of the names that share these columns. */
    String firstName() {
        return firstName;
    }

    Set<String> columns() {
        return cells.keySet();
    }

    /** One value for each time that the column is written. */
    public List<String> lines(String column) {
        return cells.getOrDefault(column, List.of());
    }

    /** The column's lines, joined by spaces. */
    public String text(String column) {
        return String.join(" ", lines(column));
    }

    public List<String> words(String column) {
        return Tables.words(text(column));
    }

    /** Whether it holds in a dialect. Every row holds in {@code any}. */
    public boolean holdsIn(Dialect dialect) {
        return dialect == Dialect.ANY || words("dialects").contains(dialect.id());
    }
}
