package dev.manifestlint.feature.impact;

import dev.manifestlint.engine.input.include.IncludeTree;
import dev.manifestlint.engine.input.include.IncludedFile;
import dev.manifestlint.engine.input.routes.ComponentManifests;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.fact.cml.Instance;
import dev.manifestlint.fact.route.Leg;
import dev.manifestlint.fact.route.Link;
import dev.manifestlint.fact.route.Route;
import dev.manifestlint.finding.Place;
import dev.manifestlint.source.SourceFile;
import dev.manifestlint.source.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the edits that lie on some routes. */
final class Causes {
    private record Edit(Statement statement, Change.Cause cause) {}

    /** The statements that only one version of a manifest has, for looking up by what a route passes. */
    private static final class Edits {
        private final Map<String, List<Edit>> byLabel = new HashMap<>();
        private final NavigableMap<Span, List<Edit>> byExtent = new TreeMap<>();

        void add(Edit edit) {
            Statement statement = edit.statement();
            byLabel.computeIfAbsent(statement.place().label(), unused -> new ArrayList<>(1))
                    .add(edit);
            byExtent.computeIfAbsent(statement.extent(), unused -> new ArrayList<>(1))
                    .add(edit);
        }

        List<Edit> labelled(String label) {
            return byLabel.getOrDefault(label, List.of());
        }

        /** The edits of the entry that a span is in. A registration is found before the environment around it. */
        List<Edit> around(Span span) {
            Map.Entry<Span, List<Edit>> entry = byExtent.floorEntry(
                    new Span(span.file(), span.start(), span.file().text().length()));
            return entry != null && entry.getKey().contains(span) ? entry.getValue() : List.of();
        }

        /** The edit of the child, collection or environment that a span is in, if there is one. */
        List<Edit> declaring(Span span) {
            List<Edit> found = around(span);
            return found.isEmpty() || found.get(0).statement().names().isEmpty() ? found : List.of();
        }
    }

    private static final Set<String> FILTERED = Set.of(CapabilityType.EVENT.key(), CapabilityType.EVENT_STREAM.key());

    private final ManifestPairs versions;
    private final Map<List<Object>, Edits> edits = new HashMap<>();

    Causes(ManifestPairs versions) {
        this.versions = versions;
    }

    /**
     * The added statements on the new routes, then the removed statements on the old ones.
     *
     * @param receiver whom the routes are handed to: the new declaration, or the old one if there is no new route
     */
    List<Change.Cause> of(List<Route> before, List<Route> after, @Nullable Instance receiver) {
        Set<Edit> found = on(after, true);
        if (receiver != null) {
            found.addAll(editsOf(receiver.manifest(), !after.isEmpty()).declaring(receiver.span()));
        }
        found.addAll(on(before, false));
        return found.stream().map(Edit::cause).distinct().toList();
    }

    /** Whether a filter on the old routes has been edited or removed. */
    boolean dropsFilter(List<Route> before, List<Route> after) {
        if (before.isEmpty() || !FILTERED.contains(before.get(0).type())) {
            return false;
        }
        Set<String> kept = new HashSet<>(Set.of(""));
        on(after, true).forEach(edit -> kept.add(edit.statement().filter()));
        return on(before, false).stream()
                .anyMatch(edit -> !kept.contains(edit.statement().filter()));
    }

    /** Whether any statement has been added to or removed from a manifest on a present route. */
    boolean passesEditedManifest(Route route) {
        return route.hops().stream().map(Leg::manifest).anyMatch(manifest -> {
            Target old = versions.across(ComponentManifests.targetOf(manifest), true);
            return old == null
                    || !editsOf(manifest, true).byLabel.isEmpty()
                    || !editsOf(
                                    ComponentManifests.treeOf(
                                                    versions.side(false).project(), old)
                                            .manifest(),
                                    false)
                            .byLabel
                            .isEmpty();
        });
    }

    /** For routes that differ although no manifest on them changed: the children that now match another manifest. */
    List<Change.Cause> relocations(List<Route> before, List<Route> after) {
        Set<Change.Cause> causes = new LinkedHashSet<>();
        Set<Place> old = linksOn(before, Set.of());
        Set<Place> fresh = linksOn(after, Set.of());
        linksOn(after, old).forEach(place -> causes.add(new Change.Cause(true, place)));
        linksOn(before, fresh).forEach(place -> causes.add(new Change.Cause(false, place)));
        return List.copyOf(causes);
    }

    private Set<Place> linksOn(List<Route> routes, Set<Place> except) {
        Set<String> known = except.stream().map(Place::label).collect(Collectors.toSet());
        Set<Place> places = new LinkedHashSet<>();
        for (Route route : routes) {
            for (Link link : route.links()) {
                String label = "has `" + link.target() + "` matched to `" + versions.pathNow(link.child())
                        + "`, by file names, build files or the configuration";
                if (!known.contains(label)) {
                    places.add(new Place(link.declaration().span(), label));
                }
            }
        }
        return places;
    }

    private Set<Edit> on(List<Route> routes, boolean present) {
        Set<Edit> found = new LinkedHashSet<>();
        for (Route route : routes) {
            Set<Manifest> passed = new LinkedHashSet<>();
            for (Leg hop : route.hops()) {
                passed.add(hop.manifest());
                found.addAll(editsOf(hop.manifest(), present).labelled(hop.label()));
                found.addAll(editsOf(hop.manifest(), present).declaring(hop.span()));
            }
            for (Link link : route.links()) {
                Collections.addAll(passed, link.parent(), link.child());
                found.addAll(editsOf(link.parent(), present)
                        .declaring(link.declaration().span()));
            }
            passed.forEach(manifest -> found.addAll(atEndOf(route, editsOf(manifest, present))));
        }
        return found;
    }

    private static List<Edit> atEndOf(Route route, Edits edits) {
        Span end = route.ending().place().span();
        if (route.reaches() && route.outcome() != Route.Outcome.SANDBOX) {
            return edits.declaring(end);
        }
        // An entry can list several capabilities, so a fault in it counts only for the one that the route follows.
        String name = route.hops().get(route.hops().size() - 1).name();
        return edits.around(end).stream()
                .filter(edit -> edit.statement().names().isEmpty()
                        || edit.statement().names().contains(name))
                .toList();
    }

    private Edits editsOf(Manifest manifest, boolean present) {
        return edits.computeIfAbsent(List.of(manifest, present), unused -> findEdits(manifest, present));
    }

    private Edits findEdits(Manifest manifest, boolean present) {
        Project here = versions.side(present).project();
        Project there = versions.side(!present).project();
        Target target = ComponentManifests.targetOf(manifest);
        Target other = versions.across(target, present);
        Map<String, Statement> statements = Statement.in(ComponentManifests.routedFactsOf(here, target));
        Set<Path> shared = new HashSet<>();
        if (other != null) {
            statements
                    .keySet()
                    .removeAll(Statement.in(ComponentManifests.routedFactsOf(there, other))
                            .keySet());
            ComponentManifests.treeOf(there, other)
                    .files()
                    .forEach(each -> shared.add(versions.across(each.file().location(), !present)));
        }
        Map<SourceFile, Span> includes = includesBeyond(shared, ComponentManifests.treeOf(here, target));
        Edits found = new Edits();
        for (Statement statement : statements.values()) {
            Place place = new Place(statement.place().span(), statement.text());
            Span include = includes.get(place.span().file());
            String through = "includes `" + place.span().file().path() + "`, which " + place.label();
            found.add(new Edit(
                    statement, new Change.Cause(present, include == null ? place : new Place(include, through))));
        }
        return found;
    }

    /** For each shard that the other version lacks, the include that brings it in from a file that both have. */
    private static Map<SourceFile, Span> includesBeyond(Set<Path> shared, IncludeTree tree) {
        Map<SourceFile, Span> includes = new HashMap<>();
        for (IncludedFile included : tree.files()) {
            for (IncludedFile step = included;
                    step != null
                            && step.includedAt() != null
                            && !shared.contains(step.file().location());
                    step = step.includer()) {
                includes.put(included.file(), step.includedAt());
            }
        }
        return includes;
    }
}
