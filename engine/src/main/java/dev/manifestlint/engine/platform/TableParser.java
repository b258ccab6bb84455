package dev.manifestlint.engine.platform;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads rows: names at the margin, one to a line, and under them indented lines of {@code column: value}. */
final class TableParser {
    private TableParser() {}

    static Map<String, Row> parse(String file, String text) {
        Map<String, Row> rows = new LinkedHashMap<>();
        Map<String, List<String>> cells = new LinkedHashMap<>();
        String firstName = "";
        int number = 0;
        for (String line : text.split("\n", -1)) {
            number++;
            String content = line.strip();
            if (content.startsWith("#")) {
                continue;
            }
            if (content.isEmpty()) {
                firstName = "";
            } else if (!Character.isWhitespace(line.charAt(0))) {
                if (firstName.isEmpty() || !cells.isEmpty()) {
                    firstName = content;
                    cells = new LinkedHashMap<>();
                }
                if (rows.put(content, new Row(content, firstName, cells)) != null) {
                    throw mistake(file, number, content + " already has a row");
                }
            } else if (firstName.isEmpty()) {
                throw mistake(file, number, "a column needs a name above it");
            } else if (content.indexOf(':') < 1) {
                throw mistake(file, number, "expected `column: value`");
            } else {
                add(content, cells);
            }
        }
        return Collections.unmodifiableMap(rows);
    }

    private static void add(String cell, Map<String, List<String>> cells) {
        int colon = cell.indexOf(':');
        String column = cell.substring(0, colon);
        List<String> values = new ArrayList<>(cells.getOrDefault(column, List.of()));
        values.add(cell.substring(colon + 1).strip());
        cells.put(column, List.copyOf(values));
    }

    private static IllegalStateException mistake(String file, int line, String what) {
        return new IllegalStateException(file + ":" + line + ": " + what);
    }
}
