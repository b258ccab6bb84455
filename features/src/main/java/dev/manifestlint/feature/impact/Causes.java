package dev.manifestlint.feature.impact;

import dev.manifestlint.engine.input.include.IncludeTree;
import dev.manifestlint.engine.input.include.IncludedFile;
import dev.manifestlint.engine.input.routes.ComponentManifests;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.fact.Manifest;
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
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the edits that lie on some routes. */
final class Causes {
    /** The key for statements that route no capability. It is not a valid name. */
    private static final String NAMELESS = "#";

    private record Edit(Statement statement, Change.Cause cause) {}

    private final ManifestPairs versions;
    private final Map<List<Object>, Map<String, List<Edit>>> edits = new HashMap<>();

    Causes(ManifestPairs versions) {
        this.versions = versions;
    }

    /** The added statements on the new routes, then the removed statements on the old ones. */
    List<Change.Cause> of(List<Route> before, List<Route> after) {
        List<Change.Cause> causes = new ArrayList<>(on(after, true));
        causes.addAll(on(before, false));
        return causes;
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

    private Set<Change.Cause> on(List<Route> routes, boolean present) {
        Set<Change.Cause> causes = new LinkedHashSet<>();
        for (Route route : routes) {
            Set<Manifest> passed = new LinkedHashSet<>();
            route.hops().forEach(hop -> passed.add(hop.manifest()));
            route.links().forEach(link -> Collections.addAll(passed, link.parent(), link.child()));
            for (Manifest manifest : passed) {
                Map<String, List<Edit>> byName =
                        edits.computeIfAbsent(List.of(manifest, present), unused -> editsOf(manifest, present));
                Stream.concat(route.names().stream(), Stream.of(NAMELESS))
                        .flatMap(name -> byName.getOrDefault(name, List.of()).stream())
                        .filter(edit -> edit.statement().bearsOn(route))
                        .forEachOrdered(edit -> causes.add(edit.cause()));
            }
        }
        return causes;
    }

    /** The statements that only this version of a manifest has, by capability name. */
    private Map<String, List<Edit>> editsOf(Manifest manifest, boolean present) {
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
        Map<String, List<Edit>> found = new HashMap<>();
        for (Statement statement : statements.values()) {
            Place place = statement.place();
            Span include = includes.get(place.span().file());
            String through = "includes `" + place.span().file().path() + "`, which " + place.label();
            Edit edit = new Edit(
                    statement, new Change.Cause(present, include == null ? place : new Place(include, through)));
            for (String name : statement.names().isEmpty() ? List.of(NAMELESS) : statement.names()) {
                found.computeIfAbsent(name, unused -> new ArrayList<>()).add(edit);
            }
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
