package dev.manifestlint.engine.rule;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The subjects of a finding whose rule does not state them, and of a baseline entry that does not store them. */
public final class Subjects {
    private Subjects() {}

    /** The names that a text has in backquotes before any suggestion, sorted. Stored baselines rely on exactly this. */
    public static List<String> quotedIn(String text) {
        int suggestion = text.indexOf(" Did you mean `");
        String[] parts = (suggestion < 0 ? text : text.substring(0, suggestion)).split("`", -1);
        Set<String> names = new TreeSet<>();
        for (int i = 1; i < parts.length; i += 2) {
            names.add(parts[i]);
        }
        return List.copyOf(names);
    }
}
