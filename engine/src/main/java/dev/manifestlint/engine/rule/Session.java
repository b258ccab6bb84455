package dev.manifestlint.engine.rule;

import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.engine.project.RuleSet;
import dev.manifestlint.engine.project.Unit;
import dev.manifestlint.fact.Derived;
import dev.manifestlint.finding.Report;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kie.api.event.rule.DefaultRuleRuntimeEventListener;
import org.kie.api.event.rule.ObjectInsertedEvent;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.AgendaFilter;
import org.kie.api.runtime.rule.Match;

/** One Drools session: facts in, draft findings out. */
final class Session implements Report, AgendaFilter {
    private static final Pattern RULE_IN_MESSAGE = Pattern.compile("\\[Rule \"([^\"]+)\"");

    private final List<Unit> units;
    private final UnitOfMatch unitOfMatch;
    private final List<RuleResults> results = new ArrayList<>();
    private @Nullable Match firing;

    private Session(List<Unit> units) {
        this.units = units;
        this.unitOfMatch = new UnitOfMatch(units);
        units.forEach(unused -> results.add(RuleResults.empty()));
    }

    /**
     * Runs the rules on units together, and returns the results of each. If a rule crashes, each unit is run again alone and
     * without that rule, so that only its findings are lost.
     */
    static List<RuleResults> run(RuleBase rules, List<Unit> units) {
        Session session = new Session(units);
        try {
            session.fire(rules, session::keepDerived);
            return session.results;
        } catch (RuntimeException | StackOverflowError e) {
            if (units.size() > 1) {
                return units.stream()
                        .map(unit -> run(rules, List.of(unit)).get(0))
                        .toList();
            }
            // Drools names the rule when a condition throws; otherwise it is the one whose consequence was running.
            Matcher inCondition = RULE_IN_MESSAGE.matcher(String.valueOf(e.getMessage()));
            String rule = inCondition.find() ? inCondition.group(1) : session.firingRule();
            RuleBase others = rules.without(rule);
            List<RuleResults> rest = others == null ? session.results : run(others, units);
            rest.get(0)
                    .crashes()
                    .add(new Crash(
                            "rule " + RuleDescription.idOf(rule),
                            units.get(0).file().path(),
                            e));
            return rest;
        }
    }

    /** Every fact that is left once the rules have run on a unit, its own included. */
    static List<Object> derive(RuleBase rules, Unit unit) {
        List<Object> facts = new ArrayList<>();
        new Session(List.of(unit)).fire(rules, session -> facts.addAll(session.getObjects()));
        return facts;
    }

    private void keepDerived(KieSession session) {
        if (units.get(0).rules().has(RuleSet.Trait.OWN_SESSION)) {
            for (Object fact : session.getObjects()) {
                if (fact instanceof Derived derived) {
                    results.get(0).derived().add(derived);
                }
            }
        }
    }

    private void fire(RuleBase rules, Consumer<KieSession> afterwards) {
        KieSession session = rules.newSession();
        try {
            session.getGlobals().set(RuleBase.REPORT_GLOBAL, this);
            for (Unit unit : units) {
                // Drools scans the last inserted first. This way, "no earlier one like it" fails at the first look.
                for (ListIterator<Object> facts =
                                unit.facts().listIterator(unit.facts().size());
                        facts.hasPrevious(); ) {
                    session.insert(facts.previous());
                }
            }
            if (units.size() > 1) {
                session.addEventListener(new DefaultRuleRuntimeEventListener() {
                    @Override
                    public void objectInserted(ObjectInsertedEvent event) {
                        unitOfMatch.adopt(event.getObject(), Objects.requireNonNull(firing));
                    }
                });
            }
            session.fireAllRules(this);
            afterwards.accept(session);
        } finally {
            session.dispose();
        }
    }

    /** Lets every match fire; it is how the session learns which rule is reporting. */
    @Override
    public boolean accept(Match match) {
        firing = match;
        return true;
    }

    private String firingRule() {
        return firing == null ? "" : firing.getRule().getName();
    }

    @Override
    public Draft at(Span span, String message, @Nullable Object... arguments) {
        DraftFinding draft =
                new DraftFinding(RuleDescription.idOf(firingRule()), span, Messages.format(message, arguments));
        for (long left = unitOfMatch.of(Objects.requireNonNull(firing)); left != 0; left &= left - 1) {
            results.get(Long.numberOfTrailingZeros(left)).drafts().add(draft);
        }
        return draft;
    }
}
