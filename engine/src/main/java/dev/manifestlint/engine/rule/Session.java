package dev.manifestlint.engine.rule;

import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.engine.read.Unit;
import dev.manifestlint.finding.Report;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.ListIterator;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.AgendaFilter;
import org.kie.api.runtime.rule.Match;

/** One Drools session: facts in, draft findings out. */
final class Session implements Report, AgendaFilter {
    private static final Pattern RULE_IN_MESSAGE = Pattern.compile("\\[Rule \"([^\"]+)\"");

    private final List<DraftFinding> drafts = new ArrayList<>();
    private String firing = "";

    private Session() {}

    /** Judges units together. If a rule crashes they are judged apart, so that a crash costs only its own findings. */
    static List<DraftFinding> judge(RuleBase rules, List<Unit> units, Consumer<Crash> crashes) {
        Session session = new Session();
        try {
            session.fire(rules, units, unused -> {});
            return session.drafts;
        } catch (RuntimeException | StackOverflowError e) {
            if (units.size() > 1) {
                List<DraftFinding> drafts = new ArrayList<>();
                units.forEach(unit -> drafts.addAll(judge(rules, List.of(unit), crashes)));
                return drafts;
            }
            // Drools names the rule when a condition throws; otherwise it is the one whose consequence was running.
            Matcher inCondition = RULE_IN_MESSAGE.matcher(String.valueOf(e.getMessage()));
            String rule = inCondition.find() ? inCondition.group(1) : session.firing;
            crashes.accept(Crash.of(
                    "rule " + RuleDescription.idOf(rule), units.get(0).file().path(), e));
            RuleBase others = rules.without(rule);
            return others == null ? session.drafts : judge(others, units, crashes);
        }
    }

    /** Every fact that is left once the rules have run on a unit, its own included. */
    static List<Object> derive(RuleBase rules, Unit unit) {
        List<Object> facts = new ArrayList<>();
        new Session().fire(rules, List.of(unit), session -> facts.addAll(session.getObjects()));
        return facts;
    }

    private void fire(RuleBase rules, List<Unit> units, Consumer<KieSession> afterwards) {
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
            session.fireAllRules(this);
            afterwards.accept(session);
        } finally {
            session.dispose();
        }
    }

    /** Lets every match fire; it is how the session learns which rule is reporting. */
    @Override
    public boolean accept(Match match) {
        firing = match.getRule().getName();
        return true;
    }

    @Override
    public Draft at(Span span, String message, @Nullable Object... arguments) {
        DraftFinding draft = new DraftFinding(RuleDescription.idOf(firing), span, Messages.format(message, arguments));
        drafts.add(draft);
        return draft;
    }
}
