package dev.manifestlint.feature.impact;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.base.FactLists;
import dev.manifestlint.engine.input.include.IncludeTree;
import dev.manifestlint.engine.input.include.IncludedFile;
import dev.manifestlint.engine.input.routes.ComponentManifests;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.engine.vfs.WorkTree;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Unseen;
import dev.manifestlint.fact.include.Include;
import dev.manifestlint.fact.route.Route;
import dev.manifestlint.finding.Place;
import dev.manifestlint.source.Format;
import dev.manifestlint.source.SourceFile;
import dev.manifestlint.source.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The places where a change lies in something that cannot be read or compared, and so may hide a gain. */
final class UncomparableRoutes {
    private final ManifestPairs versions;
    private final Set<Path> differences;
    private final Project now;
    private final Project then;
    /** The components that are unreadable in a way that has changed. Their routes count as neither lost nor gained. */
    private final Set<String> components = new HashSet<>();

    private final Set<Place> places =
            new TreeSet<>(Comparator.comparing(Place::span).thenComparing(Place::label));

    UncomparableRoutes(ManifestPairs versions, Set<Path> differences) {
        this.versions = versions;
        this.differences = differences;
        this.now = versions.side(true).project();
        this.then = versions.side(false).project();
        places.addAll(versions.side(true).unreadableFolders());
        Set<Target> listed = new HashSet<>(versions.side(true).manifests());
        Set<Path> submodules = differences.stream()
                .filter(path -> WorkTree.isTop(path, now::kind))
                .collect(Collectors.toSet());
        for (Target target : versions.side(true).manifests()) {
            IncludeTree tree = ComponentManifests.treeOf(now, target);
            Target former = versions.across(target, true);
            IncludeTree old = former == null ? null : ComponentManifests.treeOf(then, former);
            checkSubmodules(tree, submodules);
            checkParsing(tree, old);
            checkIncludes(tree, old);
            checkFragments(tree.manifest(), old);
            if (old == null || isEdited(tree) || isEdited(old)) {
                checkContent(target, former);
            }
        }
        for (Target former : versions.side(false).manifests()) {
            Target target = versions.across(former, false);
            if (target != null
                    && !listed.contains(target)
                    && now.realPath(target.path()).equals(target.path())) {
                Manifest manifest = ComponentManifests.treeOf(now, target).manifest();
                noteUnreadable(
                        manifest,
                        manifest.span(),
                        "is now ignored or no longer taken for a manifest, so it is not compared");
            }
        }
    }

    /** The differences name a changed submodule, but not the files in it. */
    private void checkSubmodules(IncludeTree tree, Set<Path> changed) {
        for (IncludedFile included : tree.files()) {
            if (changed.stream().anyMatch(included.file().location()::startsWith)) {
                note(
                        tree.manifest().path(),
                        new Place(
                                included.file().start(),
                                "is in a submodule that has changed, and those are not compared"));
            }
        }
    }

    private boolean isEdited(IncludeTree tree) {
        return tree.files().stream()
                .anyMatch(included -> differences.contains(included.file().location()));
    }

    private void checkParsing(IncludeTree tree, @Nullable IncludeTree old) {
        for (SourceFile file : unparsedOnlyIn(tree, old)) {
            noteUnreadable(
                    tree.manifest(), file.start(), "cannot be read or parsed, so what depends on it is not compared");
        }
        for (SourceFile file :
                old == null || components.contains(tree.manifest().path())
                        ? List.<SourceFile>of()
                        : unparsedOnlyIn(old, tree)) {
            noteUnreadable(
                    tree.manifest(),
                    file.start(),
                    "could not be read or parsed before, so what depends on it is not compared");
        }
    }

    /** Leaves out a file that the other version has with the same text, even under another name. */
    private List<SourceFile> unparsedOnlyIn(IncludeTree tree, @Nullable IncludeTree other) {
        Set<String> known = new HashSet<>();
        if (other != null) {
            ComponentManifests.unparsedIn(other)
                    .forEach(place -> known.add(place.span().file().text()));
        }
        // A file that cannot be read has no text to compare.
        return ComponentManifests.unparsedIn(tree).stream()
                .map(place -> place.span().file())
                .filter(file -> !known.contains(file.text())
                        || (file.text().isEmpty() && differences.contains(file.location())))
                .toList();
    }

    private void checkIncludes(IncludeTree tree, @Nullable IncludeTree old) {
        Set<String> known = new HashSet<>();
        if (old != null) {
            old.unresolved().forEach(include -> known.add(include.path()));
        }
        for (Include include : tree.unresolved()) {
            Place place = ComponentManifests.placeOfUnread(include);
            if (include.outcome() != Include.Outcome.MISSING) {
                // The file is there, but neither it nor what it includes was read. So any edit could be in them.
                noteIfAnythingChanged(tree.manifest().path(), place);
            } else if (!known.contains(include.path()) && !hasKnownContent(include)) {
                note(tree.manifest().path(), place);
            }
        }
    }

    /** Whether routes are followed through an SDK shard that is not on disk, as {@link ImpliedFacts} does. */
    private static boolean hasKnownContent(Include include) {
        Manifest manifest = include.manifest();
        return include.wellKnown()
                && !include.searchPathGiven()
                && manifest.format() == Format.CML
                && manifest.dialect() != Dialect.V2021;
    }

    private void checkFragments(Manifest manifest, @Nullable IncludeTree old) {
        String formerPath = old == null ? manifest.path() : old.manifest().path();
        if (now.settings().fragments().matches(manifest.path())
                && !then.settings().fragments().matches(formerPath)
                && ComponentManifests.looksLikeComponent(now, manifest)) {
            note(
                    manifest.path(),
                    new Place(
                            manifest.span(), "is now listed under `fragments`, so it is not compared as a component"));
        }
    }

    private void checkContent(Target target, @Nullable Target former) {
        Manifest manifest = ComponentManifests.treeOf(now, target).manifest();
        List<Place> limits = new ArrayList<>(ComponentManifests.limitsExceededBy(now, target));
        if (limits.isEmpty() && former != null) {
            limits.addAll(ComponentManifests.limitsExceededBy(then, former));
        }
        limits.forEach(limit -> noteUnreadable(manifest, limit.span(), limit.label()));
        if (!manifest.fragment()
                && !components.contains(manifest.path())
                && ComponentManifests.lostIncludesIn(ComponentManifests.treeOf(now, target))
                        .isEmpty()
                && mayHideAnyRoute(now, target)
                && (former == null || !mayHideAnyRoute(then, former))) {
            note(
                    manifest.path(),
                    new Place(
                            manifest.span(),
                            "has a malformed entry or an SDK shard of unknown content, which is not compared"));
        }
    }

    private static boolean mayHideAnyRoute(Project project, Target target) {
        return FactLists.ofType(ComponentManifests.factsOf(project, target), Unseen.class).stream()
                .anyMatch(unseen -> unseen.names().isEmpty()
                        && (unseen.part() == Unseen.Part.USES || unseen.part() == Unseen.Part.OFFERS));
    }

    private void noteUnreadable(Manifest component, Span span, String label) {
        // An excluded file does not fail the gate, so it must not keep other components from being compared.
        if (!versions.isExcluded(component.path())) {
            components.add(component.path());
            places.add(new Place(span, label));
        }
    }

    /** For a place beyond which nothing is known, not even which files lie there. */
    void noteIfAnythingChanged(String component, Place place) {
        if (!differences.isEmpty()) {
            note(component, place);
        }
    }

    void note(String component, Place place) {
        if (!versions.isExcluded(component)) {
            places.add(place);
        }
    }

    /** Whether the routes of one capability of one component may differ only because something cannot be read. */
    boolean hides(List<Route> before, List<Route> after) {
        boolean askedThroughout = !before.isEmpty() && !after.isEmpty();
        return !components.isEmpty()
                && Stream.concat(before.stream(), after.stream())
                        .anyMatch(route -> isUnreadable(route.user())
                                || (askedThroughout
                                        && route.links().stream()
                                                .anyMatch(link ->
                                                        isUnreadable(link.parent()) || isUnreadable(link.child()))));
    }

    private boolean isUnreadable(Manifest manifest) {
        return components.contains(versions.pathNow(manifest));
    }

    List<Place> places() {
        return List.copyOf(places);
    }
}
