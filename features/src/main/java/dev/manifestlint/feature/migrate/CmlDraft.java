package dev.manifestlint.feature.migrate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.text.WordUtils;

/** A CML manifest being put together, with its comments. */
final class CmlDraft {
    private static final String INDENT = "    ";
    private static final List<String> ARRAYS = List.of("include", "children", "use");
    private static final List<String> ORDER = List.of("include", "program", "children", "use", "facets");

    private final Map<String, List<String>> sections = new HashMap<>();
    private final Map<String, String> blockers = new LinkedHashMap<>();
    private final Set<String> parentOffers = new TreeSet<>();
    private final Set<String> remarks = new LinkedHashSet<>();

    /** Adds an item or member to a top-level section, with an optional comment above it. A repeat is added once. */
    void add(String section, String text, String comment) {
        List<String> lines = sections.computeIfAbsent(section, unused -> new ArrayList<>());
        if (!lines.contains(text + ",")) {
            if (!comment.isEmpty()) {
                lines.addAll(commented(comment, ""));
            }
            lines.add(text + ",");
        }
    }

    /** Records something that a person must settle. {@code what} names it in a few words, for the audit. */
    void block(String what, String explanation) {
        blockers.putIfAbsent(explanation, what);
    }

    /** Records something that was left out or changed, and needs no action. */
    void remark(String text) {
        remarks.add(text);
    }

    void needsOffer(String what) {
        parentOffers.add(what);
    }

    List<String> blockers() {
        return blockers.values().stream().distinct().sorted().toList();
    }

    String text(String origin) {
        List<String> lines = new ArrayList<>(commented("Migrated from " + quote(origin) + ".", ""));
        blockers.keySet().forEach(explanation -> lines.addAll(commented("TODO: " + explanation, "  ")));
        remarks.forEach(remark -> lines.addAll(commented("Note: " + remark, "  ")));
        lines.add("//");
        lines.add(parentOffers.isEmpty() ? "// The parent need offer nothing." : "// The parent must now offer:");
        parentOffers.forEach(offer -> lines.add("//   " + offer));
        lines.add(
                "// CMX does not say what a component provides. Declare that in `capabilities`, and `expose` it from `self`.");
        lines.add("{");
        for (String section : ORDER) {
            if (sections.containsKey(section)) {
                lines.add(INDENT + section + (ARRAYS.contains(section) ? ": [" : ": {"));
                sections.get(section).forEach(item -> item.lines().forEach(line -> lines.add(INDENT + INDENT + line)));
                lines.add(INDENT + (ARRAYS.contains(section) ? "]," : "},"));
            }
        }
        return String.join("\n", lines) + "\n}\n";
    }

    private static List<String> commented(String text, String hanging) {
        return WordUtils.wrap(text, 104, "\n" + hanging, false)
                .lines()
                .map(line -> "// " + line)
                .toList();
    }

    /** A list of quoted strings, on one line if it is short. */
    static String list(Collection<String> items) {
        List<String> quoted = items.stream().map(CmlDraft::quote).toList();
        String inline = quoted.isEmpty() ? "[]" : "[ " + String.join(", ", quoted) + " ]";
        return inline.length() <= 60 ? inline : "[\n" + INDENT + String.join(",\n" + INDENT, quoted) + ",\n]";
    }

    static String indented(String text) {
        return text.replace("\n", "\n" + INDENT);
    }

    /** A JSON5 string that is also safe in a line comment, a terminal and a CI log. */
    static String quote(String text) {
        return '"' + inert(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
    }

    static String inert(String text) {
        StringBuilder safe = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int type = Character.getType(c);
            boolean acts = type == Character.CONTROL
                    || type == Character.FORMAT
                    || type == Character.LINE_SEPARATOR
                    || type == Character.PARAGRAPH_SEPARATOR
                    || (c == '[' && text.startsWith("##", i - 2));
            safe.append(acts ? "\\u" + HexFormat.of().toHexDigits(c) : String.valueOf(c));
        }
        return safe.toString();
    }
}
