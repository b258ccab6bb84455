package dev.manifestlint.engine.input.build;

import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.platform.BuildDemands;
import dev.manifestlint.engine.platform.BuildTemplate.Kind;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.Text;
import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.fact.cml.Section;
import dev.manifestlint.fact.demand.Compilation;
import dev.manifestlint.fact.demand.Compilation.Build;
import dev.manifestlint.fact.demand.RequestedFeature;
import dev.manifestlint.fact.demand.RequiredRoute;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A target that is given a manifest's path, and so decides the options that it is compiled with. */
public final class CompilingTarget {
    private static final Query<Project, Boolean, Map<Path, Set<BuildTarget>>> BY_MANIFEST =
            Query.derived((project, unused) -> {
                Map<Path, Set<BuildTarget>> targets = new HashMap<>();
                for (Declarations file : project.askAll(Declarations.IN, BuildKind.filesIn(project))) {
                    for (Declarations.Named named : file.named()) {
                        targets.computeIfAbsent(named.path(), path -> new LinkedHashSet<>(2))
                                .add(named.target());
                    }
                }
                return targets;
            });

    private final BuildTarget target;
    private final Call call;
    private final Manifest manifest;
    private final Build build;

    private CompilingTarget(BuildTarget target, Manifest manifest) {
        this.target = target;
        this.call = target.call;
        this.manifest = manifest;
        this.build = buildOf(target);
    }

    public static List<CompilingTarget> of(Project project, Manifest manifest) {
        Path path = manifest.file().location();
        Set<BuildTarget> targets =
                new LinkedHashSet<>(project.ask(BY_MANIFEST, true).getOrDefault(path, Set.of()));
        for (BuildGraph.Installed component : BuildGraph.of(project).installsOf(path)) {
            BuildTarget target = component.install.target();
            if (target.call.kind() == Kind.UNKNOWN
                    && target.compiledManifests(project).isEmpty()) {
                targets.add(target);
            }
        }
        return targets.stream()
                .map(target -> new CompilingTarget(target, manifest))
                .toList();
    }

    private static Build buildOf(BuildTarget target) {
        Call call = target.call;
        // The manifest target that a DML target declares is not written in the file, so its settings are unknown.
        boolean written = target.span().text().equals(call.function());
        boolean compiles = call.kind() == Kind.COMPONENT
                || call.kind() == Kind.SINGLE_PACKAGE
                || call.kind() == Kind.COMPILED_MANIFEST;
        if (!compiles || !written || call.inTemplate()) {
            return Build.UNKNOWN;
        }
        return switch (target.file.family) {
            case BAZEL -> Build.BAZEL;
            case TREE -> target.file.templates.mayWrapSdk() ? Build.UNKNOWN : Build.GN;
            case GN_SDK -> Build.UNKNOWN;
        };
    }

    public Compilation compilation() {
        Value listed = build == Build.BAZEL ? Value.EMPTY : call.get("restricted_features");
        Set<String> features = build == Build.GN ? BuildDemands.featuresOnIn("gn") : new TreeSet<>();
        textsIn(listed).forEach(feature -> features.add(feature.value()));
        return new Compilation(manifest, target.span(), build, features, build != Build.UNKNOWN && listed.whole());
    }

    public List<RequestedFeature> requestedFeatures(Project project) {
        List<RequestedFeature> found = new ArrayList<>();
        for (Text feature : build == Build.GN ? textsIn(call.get("restricted_features")) : List.<Text>of()) {
            String name = feature.value();
            BuildFile allowlist = allowlistOf(project, name);
            List<BuildTarget> groups = allowlist == null ? List.of() : allowlist.resolve(project, ":" + name);
            Value visibility = groups.size() == 1 && groups.get(0).call.has("visibility")
                    ? groups.get(0).call.get("visibility")
                    : Value.UNKNOWN;
            Path folder = project.settings().sourceRoot().relativize(target.file.folder);
            found.add(new RequestedFeature(
                    manifest,
                    feature.span(),
                    name,
                    folder.toString().replace('\\', '/'),
                    BuildDemands.allowlistOf(name),
                    allowlist == null ? null : namesIn(allowlist),
                    visibility.whole()
                            ? visibility.each().stream()
                                    .map(pattern -> String.valueOf(pattern.text()))
                                    .toList()
                            : null));
        }
        return found;
    }

    /** Whether the project has an allowlist for a feature, which shows that its compiler knows the feature. */
    public static boolean isAllowlisted(Project project, String feature) {
        BuildFile allowlist = allowlistOf(project, feature);
        return allowlist != null && !allowlist.resolve(project, ":" + feature).isEmpty();
    }

    private static @Nullable BuildFile allowlistOf(Project project, String feature) {
        for (Path file :
                BuildFile.in(project, project.settings().sourceRoot().resolve(BuildDemands.allowlistOf(feature)))) {
            if (!BuildFile.isBazel(file)) {
                return BuildFile.at(project, file);
            }
        }
        return null;
    }

    /** Null if some name is computed. */
    private static @Nullable Set<String> namesIn(BuildFile file) {
        Set<String> names = new TreeSet<>();
        for (BuildTarget group : file.targets) {
            String name = group.call.name();
            if (name == null) {
                return null;
            }
            names.add(name);
        }
        return names;
    }

    /** Only a manifest target passes its lists on. Any other has the default, whatever it says. */
    public List<RequiredRoute> requiredRoutes(List<String> defaultDictionaries) {
        List<RequiredRoute> found = new ArrayList<>();
        if (build != Build.GN) {
            return found;
        }
        boolean passesOn = call.kind() == Kind.COMPILED_MANIFEST;
        if (passesOn) {
            Value offers = call.get("required_offers");
            addRequired(found, Section.OFFER, CapabilityType.PROTOCOL, offers.get("protocol"));
            addRequired(found, Section.OFFER, CapabilityType.DICTIONARY, offers.get("dictionary"));
            addRequired(found, Section.USE, CapabilityType.PROTOCOL, call.get("required_uses"));
        }
        if (target.file.templates.since2021() && !(passesOn && (call.has("required_offers") || call.open()))) {
            for (String name : defaultDictionaries) {
                found.add(new RequiredRoute(
                        manifest, target.span(), Section.OFFER, CapabilityType.DICTIONARY, name, true));
            }
        }
        return found;
    }

    private void addRequired(List<RequiredRoute> found, Section section, CapabilityType type, Value names) {
        textsIn(names)
                .forEach(name ->
                        found.add(new RequiredRoute(manifest, name.span(), section, type, name.value(), false)));
    }

    private List<Text> textsIn(Value list) {
        List<Text> texts = new ArrayList<>();
        for (Value item : list.each()) {
            String text = item.text();
            if (text != null) {
                texts.add(new Text(text, target.spanOf(item)));
            }
        }
        return texts;
    }
}
