package dev.manifestlint.engine.rule;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.base.Background;
import dev.manifestlint.engine.base.Timings;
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
import org.jspecify.annotations.Nullable;

/** The built-in rules, which the {@code rules} module puts on the class path. Safe for use by several threads. */
public final class RuleBook implements Rules {
    public static final String RESOURCES = "META-INF/manifest-lint/";
    public static final String DESCRIPTIONS = "descriptions.txt";

    public static final String SETS = "sets.txt";

    private final Background<RuleCatalog> catalog;
    private final List<CustomRules> custom;

    private final Map<String, RuleLoader> loaders = new ConcurrentHashMap<>();

    public RuleBook() {
        this(Background.start(RuleCatalog::builtIn), List.of());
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

    /** Runs the built-in rules on up to 64 units of one set together, and any custom rules on each alone. */
    public List<RuleResults> run(List<Unit> units) {
        RuleSet set = units.get(0).rules();
        RuleBase base = baseFor(units);
        List<RuleResults> results = base == null
                ? units.stream().map(unused -> RuleResults.empty()).toList()
                : Timings.of("running the rules of " + set.folder(), () -> Session.run(base, units));
        for (CustomRules rules : custom) {
            for (int i = 0; i < units.size() && rules.wants(set); i++) {
                List<Unit> alone = List.of(units.get(i));
                results.get(i)
                        .add(Timings.of("running custom rules", () -> Session.run(rules.base(), alone))
                                .get(0));
            }
        }
        return results;
    }

    @Override
    public List<Object> derive(Unit unit) {
        RuleBase base = baseFor(List.of(unit));
        return base == null
                ? unit.facts()
                : Timings.of("running the rules of " + unit.rules().folder(), () -> Session.derive(base, unit));
    }

    /** The findings for one unit that is not about a manifest, and so has no dialect. */
    public List<Finding> findingsOf(Unit unit) {
        RuleResults result = run(List.of(unit)).get(0);
        if (!result.crashes().isEmpty()) {
            Crash crash = result.crashes().get(0);
            throw new IllegalStateException(crash.describe(), crash.failure());
        }
        return FindingMerger.settle(result.drafts(), catalog(), Dialect.ANY);
    }

    @Override
    public boolean hasCustomRulesFor(RuleSet set) {
        return custom.stream().anyMatch(rules -> rules.wants(set));
    }

    public RuleCatalog catalog() {
        return catalog.get();
    }

    @Override
    public void preload(RuleSet set) {
        loaderOf(set.folder()).startWhole();
    }

    /** Starts loading every built-in rule. */
    public RuleBook preloadAll() {
        folders().forEach(folder -> loaderOf(folder).startWhole());
        return this;
    }

    /** The folder of each built-in rule set. */
    static List<String> folders() {
        return resource(SETS).lines().toList();
    }

    private @Nullable RuleBase baseFor(List<Unit> units) {
        RuleSet set = units.get(0).rules();
        return set.has(RuleSet.Trait.CUSTOM_ONLY)
                ? null
                : Timings.of(
                        "waiting for the rules of " + set.folder() + " to load",
                        () -> loaderOf(set.folder()).baseFor(units));
    }

    private RuleLoader loaderOf(String folder) {
        return loaders.computeIfAbsent(folder, unused -> new RuleLoader(resource(folder + ".rules")));
    }

    static String resource(String name) {
        try (InputStream in = RuleBook.class.getResourceAsStream("/" + RESOURCES + name)) {
            if (in == null) {
                throw new IllegalStateException(name + " of the rules module is not on the class path");
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
