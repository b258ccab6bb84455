package dev.manifestlint.engine.input.monikers;

import dev.manifestlint.fact.moniker.MonikerPattern;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Some monikers and patterns, with their common beginnings shared. If two monikers lead to the same nodes, no pattern
 * tells them apart, nor any two that continue them in the same way.
 */
final class PatternTrie {
    private final Map<String, PatternTrie> next = new HashMap<>();

    static PatternTrie of(Collection<String> patterns) {
        PatternTrie root = new PatternTrie();
        for (String pattern : patterns) {
            PatternTrie node = root;
            for (String segment : MonikerPattern.segmentsOf(pattern)) {
                node = node.next.computeIfAbsent(segment, unused -> new PatternTrie());
                if (segment.equals(MonikerPattern.ANY_DESCENDANT)) {
                    node.next.put(segment, node);
                }
            }
        }
        return root;
    }

    /** The nodes that a child leads to from those of its parent. */
    static Set<PatternTrie> step(Set<PatternTrie> nodes, String child) {
        Set<PatternTrie> reached = new HashSet<>();
        for (PatternTrie node : nodes) {
            for (String segment : List.of(child, MonikerPattern.ANY_CHILD, MonikerPattern.ANY_DESCENDANT)) {
                PatternTrie target = node.next.get(segment);
                if (target != null) {
                    reached.add(target);
                }
            }
        }
        return reached;
    }
}
