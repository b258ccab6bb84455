package dev.manifestlint.engine.rule;

import dev.manifestlint.engine.project.Unit;
import java.util.IdentityHashMap;
import java.util.List;
import org.kie.api.runtime.rule.Match;

/** Tells which of the units that share a session a match belongs to. */
final class UnitOfMatch {
    /** A set of units is the bits of a {@code long}, since a huge package has a million matches. */
    static final int MOST_UNITS = Long.SIZE;

    private final List<Unit> units;

    /** A fact about a shard's own text is in the unit of every manifest that includes it. */
    private final IdentityHashMap<Object, Long> byFact;

    UnitOfMatch(List<Unit> units) {
        if (units.size() > MOST_UNITS) {
            throw new IllegalArgumentException(units.size() + " units cannot share a session");
        }
        this.units = units;
        int facts = 0;
        for (Unit unit : units) {
            facts += unit.facts().size();
        }
        byFact = new IdentityHashMap<>(units.size() == 1 ? 0 : facts);
    }

    /** A bit at the position of each unit that holds all of its facts. */
    long of(Match match) {
        if (units.size() == 1) {
            return 1;
        } else if (byFact.isEmpty()) {
            index();
        }
        long common = -1;
        boolean known = false;
        for (Object fact : match.getObjects()) {
            Long holders = byFact.get(fact);
            if (holders != null) {
                common &= holders;
                known = true;
            }
        }
        if (!known || common == 0) {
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
            Long alone = 1L << i;
            for (Object fact : units.get(i).facts()) {
                Long others = byFact.put(fact, alone);
                if (others != null) {
                    byFact.put(fact, others | alone);
                }
            }
        }
    }
}
