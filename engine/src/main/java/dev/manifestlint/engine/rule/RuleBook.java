package dev.manifestlint.engine.rule;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.base.Background;
import dev.manifestlint.engine.project.RuleSet;
import dev.manifestlint.engine.project.Rules;
import dev.manifestlint.engine.project.Unit;
import dev.manifestlint.finding.Finding;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The built-in rules, which the {@code rules} module puts on the class path. Safe for use by several threads. */
public final class RuleBook implements Rules {
    public static final String RESOURCES = "META-INF/manifest-lint/";
    public static final String DESCRIPTIONS = "descriptions.txt";

    private final Background<RuleCatalog> catalog;
    private final List<CustomRules> custom;

    private final Map<RuleSet, RuleLoader> loaders = new ConcurrentHashMap<>();

    public RuleBook() {
        this(
                Background.start(() -> new RuleCatalog(RuleComments.parse(DESCRIPTIONS, resource(DESCRIPTIONS)))),
                List.of());
    }

    private RuleBook(Background<RuleCatalog> catalog, List<CustomRules> custom) {
        this.catalog = catalog;
        this.custom = custom;
    }

    /** The built-in rules together with a team's own. */
    public RuleBook with(List<CustomRules> more) {
        List<RuleDescription> all = new ArrayList<>(catalog().all());
        more.forEach(rules -> all.addAll(rules.descriptions()));
        RuleCatalog joined = new RuleCatalog(all);
        return new RuleBook(Background.start(() -> joined), more);
    }

    /** Has the built-in rules judge up to 64 units of one set together, and any custom rules judge each alone. */
    public List<RuleResults> judge(List<Unit> units) {
        RuleSet set = units.get(0).rules();
        RuleBase base = loaderOf(set).baseFor(units);
        List<RuleResults> judgements =
                base == null ? units.stream().map(unused -> RuleResults.empty()).toList() : Session.judge(base, units);
        for (CustomRules rules : custom) {
            for (int i = 0; rules.judges(set) && i < units.size(); i++) {
                judgements
                        .get(i)
                        .add(Session.judge(rules.base(), List.of(units.get(i))).get(0));
            }
        }
        return judgements;
    }

    @Override
    public List<Object> derive(Unit unit) {
        RuleBase base = loaderOf(unit.rules()).baseFor(List.of(unit));
        return base == null ? unit.facts() : Session.derive(base, unit);
    }

    /** The findings for one unit that is not about a manifest, and so has no dialect. */
    public List<Finding> findingsOf(Unit unit) {
        RuleResults judgement = judge(List.of(unit)).get(0);
        if (!judgement.crashes().isEmpty()) {
            throw new IllegalStateException(judgement.crashes().get(0).describe());
        }
        return FindingMerger.settle(judgement.drafts(), catalog(), Dialect.ANY);
    }

    @Override
    public boolean hasCustomRulesFor(RuleSet set) {
        return custom.stream().anyMatch(rules -> rules.judges(set));
    }

    public RuleCatalog catalog() {
        return catalog.get();
    }

    @Override
    public void preload(RuleSet set) {
        loaderOf(set).startWhole();
    }

    private RuleLoader loaderOf(RuleSet set) {
        return loaders.computeIfAbsent(set, unused -> new RuleLoader(resource(set.folder() + ".rules")));
    }

    static String resource(String name) {
        try (InputStream in = RuleBook.class.getResourceAsStream("/" + RESOURCES + name)) {
            if (in == null) {
                throw new IllegalStateException("The rules module is not on the class path");
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
