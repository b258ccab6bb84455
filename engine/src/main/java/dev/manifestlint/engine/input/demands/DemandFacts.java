package dev.manifestlint.engine.input.demands;

import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.input.build.BuildGraph;
import dev.manifestlint.engine.input.build.CheckedPackages;
import dev.manifestlint.engine.input.build.CompiledPackages;
import dev.manifestlint.engine.input.build.CompilingTarget;
import dev.manifestlint.engine.input.build.Expectations;
import dev.manifestlint.engine.input.cml.Component;
import dev.manifestlint.engine.input.cml.Components;
import dev.manifestlint.engine.input.include.Assembly;
import dev.manifestlint.engine.input.include.Includers;
import dev.manifestlint.engine.input.include.MergedRealm;
import dev.manifestlint.engine.platform.AssembledRealm;
import dev.manifestlint.engine.platform.BuildDemands;
import dev.manifestlint.engine.platform.SdkShard;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.engine.project.Unit;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Block;
import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.fact.cml.ConfigField;
import dev.manifestlint.fact.cml.ConfigUse;
import dev.manifestlint.fact.cml.Instance;
import dev.manifestlint.fact.cml.Offer;
import dev.manifestlint.fact.cml.Section;
import dev.manifestlint.fact.cml.Setting;
import dev.manifestlint.fact.cml.Unseen;
import dev.manifestlint.fact.cml.UnseenFacets;
import dev.manifestlint.fact.cml.Use;
import dev.manifestlint.fact.demand.Compilation;
import dev.manifestlint.fact.demand.ExpectedInclude;
import dev.manifestlint.fact.demand.RequiredRoute;
import dev.manifestlint.fact.demand.RestrictedConstruct;
import dev.manifestlint.fact.include.Include;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Sets a manifest beside what the build demands of it. If nothing is demanded there is no unit, so no rule is loaded. */
final class DemandFacts {
    private static final Query<Project, Path, List<Unit>> UNITS =
            Query.derived((project, path) -> new DemandFacts(project, path).read());

    private static final Query<Project, Boolean, List<String>> DEFAULT_OFFERS = Query.derived((project, unused) -> {
        Path shard = project.settings().sourceRoot().resolve(BuildDemands.defaultOfferShard());
        List<Offer> offers = project.isFile(shard)
                ? Components.get(project, project.canonical(shard)).all(Offer.class)
                : List.of();
        return BuildDemands.defaultOffers().stream()
                .filter(name -> offers.stream()
                        .anyMatch(offer -> offer.type() == CapabilityType.DICTIONARY
                                && offer.name().equals(name)))
                .toList();
    });

    /** The kinds of a manifest's own facts that the rules compare with the demands. */
    private static final List<Class<?>> COMPARED = List.of(
            Instance.class,
            Offer.class,
            Use.class,
            Include.class,
            Block.class,
            Setting.class,
            Unseen.class,
            UnseenFacets.class);

    private final Project project;
    private final Path path;
    private final Component component;
    private final Manifest manifest;
    private final List<Object> facts = new ArrayList<>();

    private DemandFacts(Project project, Path path) {
        this.project = project;
        this.path = path;
        this.component = Components.get(project, path);
        this.manifest = component.manifest();
    }

    static List<Unit> of(Project project, Target manifest) {
        return project.ask(UNITS, manifest.path());
    }

    /** The dictionaries that this project's GN templates want offered. Older trees had other defaults. */
    static List<String> defaultOffers(Project project) {
        return project.ask(DEFAULT_OFFERS, true);
    }

    private List<Unit> read() {
        List<RestrictedConstruct> constructs = RestrictedConstructs.in(project, component);
        List<Compilation> compilations = new ArrayList<>();
        for (CompilingTarget target : CompilingTarget.of(project, manifest)) {
            compilations.add(target.compilation());
            facts.addAll(target.requestedFeatures(project));
            for (RequiredRoute route : target.requiredRoutes(defaultOffers(project))) {
                if (route.section() == Section.USE
                        || !component.all(Instance.class).isEmpty()) {
                    facts.add(route);
                }
            }
        }
        if (manifest.fragment()) {
            readAssembly(compilations);
        }
        if (!constructs.isEmpty()) {
            // A shard is judged within each manifest that includes it.
            if (compilations.isEmpty()
                    && Includers.of(project, Format.CML, List.of(path)).stream().allMatch(path::equals)) {
                compilations.add(
                        new Compilation(manifest, manifest.span(), Compilation.Build.UNKNOWN, Set.of(), false));
            }
            facts.addAll(constructs);
            facts.addAll(compilations);
        }
        readExpectedIncludes();
        if (!component.all(ConfigField.class).isEmpty()
                || !component.all(ConfigUse.class).isEmpty()) {
            facts.addAll(CheckedPackages.holding(project, manifest));
        }
        if (facts.isEmpty()) {
            return List.of();
        }
        component.facts().stream()
                .filter(fact -> COMPARED.stream().anyMatch(type -> type.isInstance(fact)))
                .forEach(facts::add);
        return List.of(new Unit(DemandsKind.RULES, manifest.file(), facts));
    }

    private void readAssembly(List<Compilation> compilations) {
        BuildGraph build = BuildGraph.of(project);
        for (MergedRealm realm : Assembly.realms(project).values()) {
            if (realm.main().equals(path) || realm.shards().contains(path)) {
                // A product can list shards for the platform's realms without having the platform's bundles.
                boolean allBundles = build.isListedAsShard(realm.main())
                        && (realm.hasBase() || !AssembledRealm.exists(realm.packageName()));
                CompiledPackages packages = CompiledPackages.of(project);
                compilations.add(packages.compilationOf(manifest, realm.packageName(), realm.component(), allBundles));
                if (build.isListedAsShard(path) && !component.tree().includes().isEmpty()) {
                    facts.add(packages.includesOf(manifest, realm.packageName(), allBundles));
                }
            }
        }
    }

    private void readExpectedIncludes() {
        List<Expectations.Expected> expected = Expectations.of(project, path);
        if (expected.isEmpty()) {
            return;
        }
        Set<String> included = new HashSet<>();
        component.tree().files().forEach(file -> included.add(file.file().path()));
        // A file that could not be read hides every part of the manifest. An absent SDK shard can hide only its like.
        boolean allRead = component.all(Unseen.class).stream().noneMatch(unseen -> unseen.part() == Unseen.Part.CONFIG);
        for (Expectations.Expected each : expected) {
            String shard = project.relative(each.shard());
            if (!included.contains(shard)) {
                boolean known = allRead && (component.tree().unresolved().isEmpty() || SdkShard.named(shard) == null);
                facts.add(new ExpectedInclude(manifest, each.span(), shard, each.dependency(), included, known));
            }
        }
    }
}
