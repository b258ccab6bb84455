package dev.manifestlint.engine.input.cml;

import dev.manifestlint.engine.syntax.Member;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.syntax.StringNode;
import dev.manifestlint.fact.cml.Availability;
import dev.manifestlint.fact.cml.Entry;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * One name of one entry: the unit that merging keeps or drops.
 *
 * @param nameKey {@code name}, or the entry's type key
 */
record Item(Part part, ObjectNode node, Entry entry, String nameKey, StringNode name) {
    /** Equal for items that today's compiler takes as the same, availability aside. */
    String signature() {
        return nameKey + " " + name.value() + " " + fields(Set.of(nameKey, "availability"));
    }

    /** Equal for entries that the 2021 compiler takes as the same. */
    String wholeEntry() {
        return fields(Set.of());
    }

    private String fields(Set<String> leftOut) {
        Map<String, String> fields = new TreeMap<>();
        for (Member member : node.members()) {
            List<Node> items = member.value().items();
            boolean isDefault = member.key().equals("startup") && "lazy".equals(node.text("startup"));
            if (!leftOut.contains(member.key()) && !isDefault) {
                fields.put(member.key(), (items.size() == 1 ? items.get(0) : member.value()).canonical());
            }
        }
        return fields.toString();
    }

    Availability availability() {
        String written = node.text("availability");
        if (written != null) {
            return Availability.valueOf(written.toUpperCase(Locale.ROOT));
        }
        // What an invalid value meant is unknown, and this is the one that conflicts with nothing.
        return node.has("availability") ? Availability.SAME_AS_TARGET : Availability.REQUIRED;
    }
}
