package dev.manifestlint.report;

import dev.manifestlint.finding.Finding;
import dev.manifestlint.finding.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** How many findings each rule has at each level: the gravest first, and then the most. */
public final class Statistics {
    private Statistics() {}

    public static String table(List<Finding> findings, Palette palette) {
        StringBuilder table = new StringBuilder();
        int width = String.valueOf(findings.size()).length();
        for (Level level : List.of(Level.ERROR, Level.WARNING, Level.NOTE)) {
            List<Map.Entry<String, Integer>> rows =
                    new ArrayList<>(countsOf(findings, level).entrySet());
            rows.sort(Map.Entry.<String, Integer>comparingByValue().reversed());
            for (Map.Entry<String, Integer> row : rows) {
                String count = String.valueOf(row.getValue());
                table.append(" ".repeat(width - count.length()) + count + "  " + palette.level(level, level.id())
                        + " ".repeat("warning".length() - level.id().length() + 2) + TerminalEscaping.text(row.getKey())
                        + "\n");
            }
        }
        return table.toString();
    }

    /** By rule id, sorted. */
    static Map<String, Integer> countsOf(List<Finding> findings, Level level) {
        Map<String, Integer> counts = new TreeMap<>();
        for (Finding finding : findings) {
            if (finding.level() == level) {
                counts.merge(finding.ruleId(), 1, Integer::sum);
            }
        }
        return counts;
    }
}
