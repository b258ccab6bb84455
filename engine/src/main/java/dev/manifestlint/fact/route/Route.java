package dev.manifestlint.fact.route;

import dev.manifestlint.engine.base.Wildcard;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Rights;
import dev.manifestlint.finding.Place;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One way by which a component gets a capability or an item of its sandbox, followed to its end. A use has several if
 * the component has several parents, or the capability several sources.
 *
 * @param type the key of a {@link CapabilityType}; in a sandbox, {@code protocol}, {@code feature} or the list's key;
 *     {@code program} for a program's privilege
 * @param name the name under which it arrives
 * @param sourceName the name that it has where the route ends
 * @param span the use; or, if that is in a shard, the include in the user's own file that leads to it
 * @param rights null unless it is a directory with valid rights
 * @param subdir the part of the provider's directory that arrives; empty for all of it
 * @param hops from the use towards the provider, and never empty
 * @param links the links that it crosses, and any that it fails to cross
 */
public record Route(
        Manifest user,
        String type,
        String name,
        String sourceName,
        Span span,
        @Nullable Rights rights,
        String subdir,
        List<Leg> hops,
        List<Link> links,
        Ending ending) {

    /** How a route ends. */
    public enum Outcome {
        /** At a component of the project. */
        PROVIDED,
        FRAMEWORK,
        /** It is part of a CMX sandbox, or a privilege of a CML program. Neither names a provider. */
        SANDBOX,
        /** It leaves the project, or what can be read of it. */
        UNKNOWN,
        /** At {@code void}, or at nothing where the user tolerates that. */
        ABSENT,
        BROKEN
    }

    public Route {
        hops = List.copyOf(hops);
        links = List.copyOf(links);
    }

    public Outcome outcome() {
        return ending.cause().outcome();
    }

    /** Whether the user gets it, or may: a route that leaves the project counts. */
    public boolean reaches() {
        return ending.reaches();
    }

    /** Null unless the outcome is {@link Outcome#PROVIDED}. */
    public @Nullable Manifest provider() {
        return outcome() == Outcome.PROVIDED ? ending.owner() : null;
    }

    /** False if it rests on a guess at which manifest a child's URL means. */
    public boolean certain() {
        return links.stream().allMatch(Link::certain);
    }

    /**
     * Every name that the capability has on the route, the user's first, and those of any dictionaries that hold it.
     */
    public Set<String> names() {
        Set<String> names = new LinkedHashSet<>(List.of(name));
        hops.forEach(hop -> names.add(hop.name()));
        return Collections.unmodifiableSet(names);
    }

    /** The first of its {@link #names} that matches a pattern with {@code *}; null if none does. */
    public @Nullable String nameLike(String pattern) {
        Wildcard wanted = new Wildcard(pattern);
        if (wanted.matches(name)) {
            return name;
        }
        for (Leg hop : hops) {
            if (wanted.matches(hop.name())) {
                return hop.name();
            }
        }
        return null;
    }

    /** Whether the capability has this name at some hop that does not depend on a guessed link. */
    public boolean isSurelyCalled(String other) {
        return name.equals(other)
                || hops.stream().anyMatch(hop -> hop.certain() && hop.name().equals(other));
    }

    /** The hops and the ending, for {@code report.at(...).flow(...)}. */
    public List<Place> flow() {
        List<Place> places = new ArrayList<>();
        hops.forEach(hop -> places.add(new Place(hop.span(), hop.label())));
        if (outcome() != Outcome.SANDBOX && !places.get(places.size() - 1).equals(ending.place())) {
            places.add(ending.place());
        }
        return Collections.unmodifiableList(places);
    }
}
