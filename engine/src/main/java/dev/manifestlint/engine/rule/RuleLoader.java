package dev.manifestlint.engine.rule;

import dev.manifestlint.engine.base.Background;
import dev.manifestlint.engine.project.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.drools.model.Rule;
import org.jspecify.annotations.Nullable;

/**
 * Builds the rule bases of one set. Loading rules is most of a short run, so at first only those that could fire on the
 * facts at hand are loaded. Safe for use by several threads.
 */
final class RuleLoader {
    /** A run that has needed this many different subsets is not a short one. */
    private static final int MOST_SUBSETS = 3;

    private static final ClassLoader CLASSES = RuleLoader.class.getClassLoader();

    private record Subset(Set<String> names, Background<RuleBase> base) {}

    private final List<CompiledRule> index;

    private final List<Subset> subsets = new ArrayList<>();
    private volatile @Nullable Background<RuleBase> whole;

    RuleLoader(String index) {
        this.index = new ArrayList<>();
        for (String line : index.split("\n", -1)) {
            if (!line.isEmpty()) {
                this.index.add(CompiledRule.parse(line));
            }
        }
    }

    synchronized Background<RuleBase> startWhole() {
        Background<RuleBase> started = whole;
        if (started == null) {
            started = Background.start(() -> build(index));
            whole = started;
        }
        return started;
    }

    /** A rule base with at least those rules that could fire on some units; null if none could. */
    @Nullable
    RuleBase baseFor(List<Unit> units) {
        Background<RuleBase> all = whole;
        if (all != null) {
            return all.get();
        }
        Map<String, List<Object>> facts = factsByType(units);
        List<CompiledRule> able = new ArrayList<>();
        for (CompiledRule rule : index) {
            if (rule.couldFire(facts, CLASSES)) {
                able.add(rule);
            }
        }
        return able.isEmpty() ? null : startSubset(able).get();
    }

    private synchronized Background<RuleBase> startSubset(List<CompiledRule> able) {
        Set<String> names = new HashSet<>();
        able.forEach(rule -> names.add(rule.className() + rule.method()));
        for (Subset subset : subsets) {
            if (subset.names().containsAll(names)) {
                return subset.base();
            }
        }
        if (subsets.size() == MOST_SUBSETS) {
            return startWhole();
        }
        Background<RuleBase> base = Background.start(() -> build(able));
        subsets.add(new Subset(names, base));
        return base;
    }

    private static Map<String, List<Object>> factsByType(List<Unit> units) {
        Map<Class<?>, List<Object>> byClass = new HashMap<>();
        for (Unit unit : units) {
            for (Object fact : unit.facts()) {
                byClass.computeIfAbsent(fact.getClass(), unused -> new ArrayList<>())
                        .add(fact);
            }
        }
        Map<String, List<Object>> byType = new HashMap<>();
        byClass.forEach((type, facts) -> addWithInterfaces(type, facts, byType));
        return byType;
    }

    private static void addWithInterfaces(Class<?> type, List<Object> facts, Map<String, List<Object>> byType) {
        byType.computeIfAbsent(type.getName(), unused -> new ArrayList<>()).addAll(facts);
        for (Class<?> parent : type.getInterfaces()) {
            addWithInterfaces(parent, facts, byType);
        }
    }

    private static RuleBase build(List<CompiledRule> compiled) {
        List<Rule> rules = new ArrayList<>();
        for (CompiledRule rule : compiled) {
            rules.add(rule.load(CLASSES));
        }
        return RuleBase.of(rules);
    }
}
