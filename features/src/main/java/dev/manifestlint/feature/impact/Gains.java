package dev.manifestlint.feature.impact;

import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.fact.cml.Rights;
import dev.manifestlint.fact.route.Ending.Cause;
import dev.manifestlint.fact.route.Route;
import dev.manifestlint.feature.impact.Change.Aspect;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides which routes give some instances of a component more than they had. */
final class Gains {
    /** The endings that do not show that a capability is there at all, only that the route cannot be followed. */
    private static final Set<Cause> UNCONFIRMED = EnumSet.of(
            Cause.UNKNOWN_ENVIRONMENT,
            Cause.OFFER_UNSEEN,
            Cause.EXPOSE_UNSEEN,
            Cause.SOURCE_UNSEEN,
            Cause.CONTENT_UNSEEN,
            Cause.GENERATED_UNSEEN,
            Cause.SHARD_EDITION,
            Cause.DECLARATION_UNSEEN,
            Cause.UNFOLLOWABLE,
            Cause.TOO_DEEP,
            Cause.CYCLE);

    /** A route that gives more, and the first aspect in which the old routes fall short of it. */
    record Gain(Instances instances, Route route, Aspect aspect) {}

    private final ManifestPairs versions;
    private final Hierarchy hierarchy;

    Gains(ManifestPairs versions, Hierarchy hierarchy) {
        this.versions = versions;
        this.hierarchy = hierarchy;
    }

    /** {@code counts} says which working routes give their user anything. */
    List<Gain> of(Instances instances, Predicate<Route> counts) {
        List<Route> had = instances.before().stream()
                .filter(Route::reaches)
                .filter(counts)
                .toList();
        List<Route> has =
                instances.after().stream().filter(Route::reaches).filter(counts).toList();
        Map<List<Object>, List<Route>> oldBySource = had.stream().collect(Collectors.groupingBy(this::instanceAtEnd));
        Set<List<Object>> sources = has.stream().map(this::instanceAtEnd).collect(Collectors.toSet());
        // An instance of a provider may take the place of one that is gone, as long as they do not become more.
        List<Route> replaced = sources.size() > oldBySource.size()
                ? List.of()
                : had.stream()
                        .filter(route -> !sources.contains(instanceAtEnd(route)))
                        .toList();
        List<Gain> gains = new ArrayList<>();
        for (Route route : has) {
            Aspect aspect = had.isEmpty()
                    ? Aspect.ROUTE
                    : excessOver(oldBySource.getOrDefault(instanceAtEnd(route), replaced), route);
            if (aspect != null && instances.before().stream().noneMatch(old -> differOnlyInWhatIsKnown(old, route))) {
                gains.add(new Gain(instances, route, aspect));
            }
        }
        return gains;
    }

    private List<Object> instanceAtEnd(Route route) {
        Cause cause = route.ending().cause();
        return List.of(
                sourceOf(route),
                hierarchy.descendantsOn(route),
                cause == Cause.UNKNOWN_CHILD || UNCONFIRMED.contains(cause)
                        ? route.ending().place().label()
                        : "");
    }

    /** The provider, and the name that the capability has there if that is another. */
    String sourceOf(Route route) {
        return route.ending().describe(versions::pathNow)
                + (route.sourceName().equals(route.name()) ? "" : " (" + route.sourceName() + ")");
    }

    /** Null if the old routes give all that the new one does. */
    private @Nullable Aspect excessOver(List<Route> old, Route route) {
        List<Route> same =
                old.stream().filter(other -> isSameCapability(other, route)).toList();
        List<Route> wider =
                same.stream().filter(other -> containsFolder(other, route)).toList();
        if (wider.isEmpty()) {
            return same.isEmpty() || !route.type().equals(CapabilityType.DIRECTORY.key())
                    ? Aspect.PROVIDER
                    : Aspect.SUBDIR;
        }
        // A route that states no rights has all that its source grants.
        Rights had = Rights.NONE;
        for (Route other : wider) {
            if (other.rights() == null) {
                return null;
            }
            had = had.plus(other.rights());
        }
        return route.rights() != null && had.containsAll(route.rights()) ? null : Aspect.RIGHTS;
    }

    /** Another provider may be the real one in place of a fake. Only a CMX test's facets say which is which. */
    private boolean isSameCapability(Route old, Route route) {
        Cause was = old.ending().cause();
        Cause is = route.ending().cause();
        boolean injected = route.outcome() == Route.Outcome.SANDBOX && is != Cause.SYSTEM_SERVICE;
        return old.sourceName().equals(route.sourceName())
                && (injected || sourceOf(old).equals(sourceOf(route)))
                && (was == is || (!UNCONFIRMED.contains(was) && is != Cause.SYSTEM_SERVICE));
    }

    private static boolean containsFolder(Route old, Route route) {
        String outer = folderOf(old, true);
        String inner = folderOf(route, true);
        return inner.equals(outer) || ((outer.equals("/") || inner.startsWith(outer + "/")) && !inner.contains("/.."));
    }

    /** The folder that arrives, from the root of either the provider's outgoing directory or the capability. */
    static String folderOf(Route route, boolean withDeclaredPath) {
        String path = (withDeclaredPath ? route.ending().servedAt() : "") + "/" + route.subdir();
        return Stream.of(path.split("/", -1))
                .filter(segment -> !segment.isEmpty() && !segment.equals("."))
                .collect(Collectors.joining("/", "/", ""));
    }

    /**
     * Whether one route is the start of the other, and stops only because the project shows no more. So it is when a
     * component loses its last parent, or a child's manifest is added to the project or deleted from it.
     */
    private boolean differOnlyInWhatIsKnown(Route old, Route route) {
        Cause cause = route.ending().cause();
        boolean unfollowed = UNCONFIRMED.contains(cause) || cause == Cause.NO_PARENT || endsAtChildOn(route, old);
        return (unfollowed && isStartOf(route, old))
                || (endsAtChildOn(old, route) && isStartOf(old, route) && !climbsBack(route));
    }

    /** Whether a child passes on what it got from its parent, by way of a dictionary. */
    private boolean climbsBack(Route route) {
        return route.links().size()
                > hierarchy.ancestorsOn(route).size()
                        + hierarchy.descendantsOn(route).size();
    }

    private static boolean endsAtChildOn(Route shorter, Route longer) {
        return shorter.ending().cause() == Cause.UNKNOWN_CHILD
                && longer.links().size() > shorter.links().size()
                && Hierarchy.urlOf(longer.links().get(shorter.links().size()).declaration())
                        .equals(shorter.ending().source());
    }

    private boolean isStartOf(Route shorter, Route longer) {
        List<String> start = labelsOf(shorter);
        List<String> all = labelsOf(longer);
        return start.size() <= all.size() && all.subList(0, start.size()).equals(start);
    }

    private List<String> labelsOf(Route route) {
        return route.hops().stream()
                .map(hop -> versions.pathNow(hop.manifest()) + " " + hop.label())
                .toList();
    }
}
