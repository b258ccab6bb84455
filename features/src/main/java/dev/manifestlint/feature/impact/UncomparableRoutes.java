package dev.manifestlint.feature.impact;

import dev.manifestlint.engine.input.include.IncludeTree;
import dev.manifestlint.engine.input.routes.ComponentManifests;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.route.Route;
import dev.manifestlint.finding.Place;
import dev.manifestlint.source.SourceFile;
import dev.manifestlint.source.Span;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The routes that depend on an edited file that cannot be read. They count as neither lost nor gained. */
final class UncomparableRoutes {
    private final ManifestPairs versions;
    private final Set<String> components = new HashSet<>();
    private final Set<Place> places =
            new TreeSet<>(Comparator.comparing(Place::span).thenComparing(Place::label));
    private boolean mayHideGains;

    UncomparableRoutes(ManifestPairs versions, Set<Path> differences) {
        this.versions = versions;
        Project now = versions.side(true).project();
        Project then = versions.side(false).project();
        for (Target target : versions.side(true).manifests()) {
            IncludeTree tree = ComponentManifests.treeOf(now, target);
            Target former = versions.across(target, true);
            IncludeTree old = former == null ? null : ComponentManifests.treeOf(then, former);
            boolean shown = !now.isExcluded(target.path());
            for (Place gap : ComponentManifests.unparsedIn(tree)) {
                if (differences.contains(gap.span().file().location()) && !wasUnreadableBefore(gap)) {
                    note(tree, shown, gap.span(), "cannot be read or parsed, so what depends on it is not compared");
                    mayHideGains |= shown;
                }
            }
            for (Place gap : old == null ? List.<Place>of() : ComponentManifests.unparsedIn(old)) {
                if (differences.contains(gap.span().file().location()) && !isStillUnreadable(gap)) {
                    note(
                            tree,
                            shown,
                            gap.span(),
                            "could not be read or parsed before, so what depends on it is not compared");
                }
            }
            Set<String> known = new HashSet<>();
            (old == null ? List.<Place>of() : ComponentManifests.lostIncludesIn(old))
                    .forEach(gap -> known.add(gap.label()));
            ComponentManifests.lostIncludesIn(tree).stream()
                    .filter(gap -> shown && !known.contains(gap.label()))
                    .forEach(places::add);
        }
    }

    /** An unreadable file that was only moved is not a new gap. */
    private boolean wasUnreadableBefore(Place gap) {
        return isUnreadableOnOtherSide(gap.span().file(), true);
    }

    private boolean isStillUnreadable(Place gap) {
        return isUnreadableOnOtherSide(gap.span().file(), false);
    }

    private boolean isUnreadableOnOtherSide(SourceFile file, boolean present) {
        Project other = versions.side(!present).project();
        Path counterpart = versions.across(file.location(), present);
        return other.isFile(counterpart)
                && !other.document(counterpart).whole()
                && other.document(counterpart).file().text().equals(file.text());
    }

    private void note(IncludeTree tree, boolean shown, Span span, String label) {
        components.add(tree.manifest().path());
        if (shown) {
            places.add(new Place(span, label));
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

    boolean mayHideGains() {
        return mayHideGains;
    }
}
