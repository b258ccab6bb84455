package dev.manifestlint.engine.rule;

import dev.manifestlint.engine.read.Unit;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.kie.api.runtime.rule.Match;

/** Tells which of the units that share a session a match belongs to. */
final class Owners {
    private final List<Unit> units;

    /** A fact about a shard's own text is in the unit of every manifest that includes it. */
    private final IdentityHashMap<Object, List<Integer>> byFact = new IdentityHashMap<>();

    Owners(List<Unit> units) {
        this.units = units;
    }

    /** The positions of the units that hold all of its facts. */
    List<Integer> of(Match match) {
        if (units.size() == 1) {
            return List.of(0);
        } else if (byFact.isEmpty()) {
            index();
        }
        List<Integer> common = null;
        for (Object fact : match.getObjects()) {
            List<Integer> holders = byFact.get(fact);
            if (holders != null && common != null && !holders.equals(common)) {
                common = common.stream().filter(holders::contains).toList();
            } else if (holders != null) {
                common = holders;
            }
        }
        if (common == null || common.isEmpty()) {
            throw new IllegalStateException("The match belongs to no one unit");
        }
        return common;
    }

    /** A fact that a rule inserts belongs where the rule's match does. */
    void adopt(Object derived, Match cause) {
        byFact.put(derived, of(cause));
    }

    private void index() {
        for (int i = 0; i < units.size(); i++) {
            List<Integer> alone = List.of(i);
            for (Object fact : units.get(i).facts()) {
                List<Integer> others = byFact.put(fact, alone);
                if (others != null && !others.equals(alone)) {
                    List<Integer> all = new ArrayList<>(others);
                    all.add(i);
                    byFact.put(fact, all);
                }
            }
        }
    }
}
