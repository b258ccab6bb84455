package dev.manifestlint.engine.analysis;

import dev.manifestlint.engine.base.Parallel;
import dev.manifestlint.engine.project.RuleSet;
import dev.manifestlint.engine.project.Unit;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.engine.rule.RuleResults;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;

/** Has the rules judge units, in small sessions on every core, and remembers each judgement while its unit lives. */
final class RuleRunner {
    /** Sessions slow down as they grow, and each has a fixed cost; these are near the best of both. */
    private static final int UNITS_PER_SESSION = 50;

    private static final int FACTS_PER_SESSION = 4_000;

    /** A huge package can have millions of findings, most of which are dropped. Those are not worth their memory. */
    private static final int MOST_REMEMBERED_OF_A_PACKAGE = 100;

    private final RuleBook rules;
    private final Map<Unit, RuleResults> remembered = Collections.synchronizedMap(new WeakHashMap<>());

    RuleRunner(RuleBook rules) {
        this.rules = rules;
    }

    RuleBook rules() {
        return rules;
    }

    /** Hands each judgement on as it comes, from any thread, and returns the units that had to be judged anew. */
    List<Unit> run(Collection<Unit> units, int threads, Observer observer, BiConsumer<Unit, RuleResults> receiver) {
        List<Unit> fresh = new ArrayList<>();
        for (Unit unit : units) {
            RuleResults known = remembered.get(unit);
            if (known != null) {
                receiver.accept(unit, known);
            } else if (!unit.facts().isEmpty()) {
                fresh.add(unit);
            }
        }
        AtomicInteger done = new AtomicInteger();
        Parallel.map(sessionsOf(fresh), threads, session -> {
            Iterator<Unit> judged = session.iterator();
            for (RuleResults result : rules.run(session)) {
                Unit unit = judged.next();
                if (!unit.rules().has(RuleSet.Trait.CAPPED) || result.drafts().size() <= MOST_REMEMBERED_OF_A_PACKAGE) {
                    remembered.put(unit, result);
                }
                receiver.accept(unit, result);
            }
            observer.progress(done.addAndGet(session.size()), fresh.size());
            return true;
        });
        return fresh;
    }

    private static List<List<Unit>> sessionsOf(List<Unit> units) {
        Map<RuleSet, List<Unit>> bySet = new LinkedHashMap<>();
        units.forEach(unit ->
                bySet.computeIfAbsent(unit.rules(), unused -> new ArrayList<>()).add(unit));
        List<List<Unit>> sessions = new ArrayList<>();
        bySet.forEach((set, ofSet) -> {
            int start = 0;
            int facts = 0;
            for (int end = 1; end <= ofSet.size(); end++) {
                facts += ofSet.get(end - 1).facts().size();
                if (end == ofSet.size()
                        || end - start == UNITS_PER_SESSION
                        || facts >= FACTS_PER_SESSION
                        || set.has(RuleSet.Trait.OWN_SESSION)) {
                    sessions.add(ofSet.subList(start, end));
                    start = end;
                    facts = 0;
                }
            }
        });
        return sessions;
    }
}
