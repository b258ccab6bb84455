package dev.manifestlint.engine.input.build;

import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.platform.BuildDemands;
import dev.manifestlint.engine.platform.BuildFamily;
import dev.manifestlint.engine.platform.BuildTemplate.Kind;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.fact.Text;
import dev.manifestlint.source.Format;
import dev.manifestlint.source.Span;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The shards that the dependencies of a component expect its manifest to include. */
public final class Expectations {
    /**
     * One expected shard.
     *
     * @param span where it is named
     * @param dependency the component's own dependency that leads there
     */
    public record Expected(Path shard, Span span, Text dependency) {}

    private static final Query<Project, Boolean, Expectations> ALL =
            Query.derived((project, unused) -> new Expectations(project));

    private final List<String> gnKeys = BuildDemands.ofIncludes("gn-follows");
    private final List<String> bazelKeys = BuildDemands.ofIncludes("bazel-follows");
    private final Set<BuildTarget> enforced = new HashSet<>();

    /** Components share most of their libraries, so the labels of each target are resolved once. */
    private final Map<BuildTarget, List<BuildTarget>> dependencies = new ConcurrentHashMap<>();

    private Expectations(Project project) {
        List<String> templates = BuildDemands.ofIncludes("declared-by");
        for (BuildFile file : BuildFile.all(project)) {
            for (BuildTarget target : file.targets) {
                Call call = target.call;
                if (templates.contains(call.function())
                        && !call.inTemplate()
                        && "true".equals(call.text("enforce", "true"))) {
                    enforced.add(target);
                }
            }
        }
    }

    public static List<Expected> of(Project project, Path manifest) {
        Expectations all = project.ask(ALL, true);
        List<Expected> found = new ArrayList<>();
        if (!all.enforced.isEmpty()) {
            for (BuildGraph.Installed component : BuildGraph.of(project).installsOf(manifest)) {
                if (checksIncludes(component.install.target())) {
                    all.walk(project, component.install.target(), found);
                }
            }
        }
        return found;
    }

    /** Whether any target expects one of these files to be included. */
    public static boolean expectsAnyOf(Project project, Set<Path> files) {
        return project.ask(ALL, true).enforced.stream()
                .flatMap(expectation -> shardsOf(project, expectation).keySet().stream())
                .anyMatch(files::contains);
    }

    private static boolean checksIncludes(BuildTarget component) {
        Call call = component.call;
        if (call.inTemplate() || !"true".equals(call.text("check_includes", "true"))) {
            return false;
        } else if (component.file.family == BuildFamily.BAZEL) {
            return BuildDemands.ofIncludes("bazel-rules").contains(call.function());
        }
        return (call.kind() == Kind.COMPONENT || call.kind() == Kind.SINGLE_PACKAGE)
                && (call.has("cm_label")
                        || !BuildDemands.ofIncludes("only-with-label").contains(call.function()));
    }

    private void walk(Project project, BuildTarget component, List<Expected> found) {
        Set<BuildTarget> seen = new HashSet<>();
        for (Value label : component.call.get("deps").each()) {
            Deque<BuildTarget> pending = new ArrayDeque<>(follow(project, component, label));
            while (!pending.isEmpty()) {
                BuildTarget next = pending.pop();
                if (seen.add(next)) {
                    if (enforced.contains(next)) {
                        Text dependency = new Text(String.valueOf(label.text()), component.spanOf(label));
                        shardsOf(project, next)
                                .forEach((shard, span) -> found.add(new Expected(shard, span, dependency)));
                    }
                    pending.addAll(dependenciesOf(project, next));
                }
            }
        }
    }

    private static Map<Path, Span> shardsOf(Project project, BuildTarget expectation) {
        Map<Path, Span> shards = new LinkedHashMap<>();
        for (Value written : expectation.call.get("includes").each()) {
            Path shard = expectation.file.fileAt(project, written.text());
            // In 2021 one list had the shards of both formats.
            if (shard != null && Format.byName(shard) == Format.CML && project.isFile(shard)) {
                shards.putIfAbsent(project.canonical(shard), expectation.spanOf(written));
            }
        }
        return shards;
    }

    private List<BuildTarget> dependenciesOf(Project project, BuildTarget target) {
        List<BuildTarget> known = dependencies.get(target);
        if (known != null) {
            return known;
        }
        List<BuildTarget> found = new ArrayList<>();
        if (!target.call.get("metadata").fields().containsKey("expect_includes_barrier")) {
            for (String key : target.file.family == BuildFamily.BAZEL ? bazelKeys : gnKeys) {
                target.call.get(key).each().forEach(label -> found.addAll(follow(project, target, label)));
            }
        }
        dependencies.put(target, found);
        return found;
    }

    /** A label with a toolchain is usually that of a host tool, whose dependencies differ from those that are read. */
    private static List<BuildTarget> follow(Project project, BuildTarget from, Value label) {
        String text = label.text();
        if (text == null || text.indexOf('(') >= 0) {
            return List.of();
        }
        List<BuildTarget> targets = new ArrayList<>(from.file.resolve(project, text));
        targets.removeIf(Expectations::endsWalk);
        return targets;
    }

    /** Components and packages answer for their own dependencies, and an unknown template may be either. */
    private static boolean endsWalk(BuildTarget target) {
        return switch (target.call.kind()) {
            case GROUP, BINARY, LIBRARY, RESOURCE -> false;
            default -> true;
        };
    }
}
