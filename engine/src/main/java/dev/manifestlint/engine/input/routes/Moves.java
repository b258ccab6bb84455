package dev.manifestlint.engine.input.routes;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Availability;
import dev.manifestlint.fact.cml.Capability;
import dev.manifestlint.fact.cml.Child;
import dev.manifestlint.fact.cml.ChildCollection;
import dev.manifestlint.fact.cml.ChildUrl;
import dev.manifestlint.fact.cml.Declaration;
import dev.manifestlint.fact.cml.Offer;
import dev.manifestlint.fact.cml.Reference;
import dev.manifestlint.fact.cml.Routed;
import dev.manifestlint.fact.cml.Unseen;
import dev.manifestlint.fact.route.Break;
import dev.manifestlint.fact.route.Ending;
import dev.manifestlint.fact.route.Leg;
import dev.manifestlint.fact.route.Link;
import dev.manifestlint.fact.route.Lookup;
import dev.manifestlint.fact.route.Need;
import dev.manifestlint.fact.route.Route;
import dev.manifestlint.fact.route.RouteGraph;
import dev.manifestlint.fact.route.RouteNode;
import dev.manifestlint.finding.Level;
import dev.manifestlint.finding.Place;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What can come after a waypoint: the steps that the rules took from it, and an ending for each way that has none. */
final class Moves {
    private static final String OUTSIDE = "outside the project";

    /** Exactly one of {@code next} and {@code ending} is null. {@code link} is the one crossed, or failed at. */
    record Move(
            @Nullable Link link,
            boolean climbs,
            @Nullable RouteNode next,
            @Nullable Ending ending) {
        static Move to(Ending ending) {
            return new Move(null, false, null, ending);
        }
    }

    private final RouteGraph graph;
    private final FamilyIndex family;
    private final Map<String, List<Move>> known = new HashMap<>();

    Moves(RouteGraph graph, FamilyIndex family) {
        this.graph = graph;
        this.family = family;
    }

    List<Move> from(RouteNode point) {
        return known.computeIfAbsent(point.key(), unused -> {
            if (point instanceof Need need) {
                return fromEntry(need);
            }
            return point instanceof Lookup lookup
                    ? fromLookup(lookup)
                    : List.of(Move.to(provided(point.manifest(), Leg.of(point).place())));
        });
    }

    private List<Move> fromEntry(Need need) {
        List<RouteNode> onward = graph.after(need);
        boolean climbs = need.source() == Reference.Kind.PARENT;
        List<Link> links = climbs
                ? family.parentsOf(need.manifest()).stream()
                        .filter(need::mayClimb)
                        .toList()
                : need.source() == Reference.Kind.NAMED
                        ? family.linksTo(need.manifest(), need.sourceName()).stream()
                                .filter(link -> link.goesWith(need.hop()))
                                .toList()
                        : List.of();
        List<Move> moves = new ArrayList<>();
        for (Link link : links) {
            List<RouteNode> across =
                    onward.stream().filter(next -> crosses(link, climbs, next)).toList();
            across.forEach(next -> moves.add(step(need, link, climbs, next)));
            if (across.isEmpty() && (climbs || onward.isEmpty())) {
                moves.add(new Move(link, climbs, null, unserved(need, link, climbs)));
            }
        }
        if (moves.isEmpty()) {
            onward.forEach(next -> moves.add(step(need, null, false, next)));
        }
        return moves.isEmpty() ? List.of(Move.to(endOf(need))) : moves;
    }

    private static boolean crosses(Link link, boolean climbs, RouteNode next) {
        if (!climbs) {
            return next.manifest() == link.child();
        }
        return next.manifest() == link.parent()
                && next instanceof Need need
                && need.hop() instanceof Offer offer
                && (offer.to().equals(link.target())
                        || (offer.toAll() && !offer.sourceName().equals(link.name())));
    }

    /** A step fails if the next entry, or the declaration, grants less than is asked. */
    private Move step(Need need, @Nullable Link link, boolean climbs, RouteNode next) {
        Routed giver = next instanceof Need other ? other.hop() : need.hop();
        for (Break broken : family.breaksAt(need)) {
            if (broken.blamed() == giver) {
                return new Move(link, climbs, null, failure(broken, next.manifest()));
            }
        }
        return new Move(link, climbs, next, null);
    }

    @SuppressWarnings("ReferenceEquality") // There is one link for each child.
    private Ending unserved(Need need, Link link, boolean climbs) {
        Manifest other = climbs ? link.parent() : link.child();
        for (Break broken : family.breaksAt(need)) {
            if (climbs ? broken.unserved() == link : broken.blamed() == need.hop()) {
                return failure(broken, other);
            }
        }
        Span span = climbs ? link.declaration().span() : other.span();
        String lack =
                climbs ? "offers no " + need.wanted() + " to `" + link.target() + "`" : "exposes no " + need.wanted();
        if (climbs && family.misdirects(other, need.name())) {
            return new Ending(Route.Outcome.BROKEN, new Place(span, lack), other, "");
        } else if (need.demand().tolerance() == Availability.TRANSITIONAL
                && !family.mayHide(other, climbs ? Unseen.Part.OFFERS : Unseen.Part.EXPOSES, need.name())) {
            return new Ending(Route.Outcome.ABSENT, new Place(span, lack), other, "");
        }
        return unknown(span, lack + ", as far as it can be read", null, OUTSIDE);
    }

    /** Where there is no manifest to go on to. */
    private Ending endOf(Need need) {
        Manifest manifest = need.manifest();
        Span source = need.hop().source().span();
        List<Break> breaks = family.breaksAt(need);
        if (!breaks.isEmpty()) {
            return failure(breaks.get(0), manifest);
        }
        return switch (need.source()) {
            case PARENT -> unknown(source, "has no parent in the project", null, OUTSIDE);
            case FRAMEWORK ->
                new Ending(
                        Route.Outcome.FRAMEWORK,
                        new Place(source, "gets it from the framework"),
                        manifest,
                        "the framework of");
            case VOID -> new Ending(Route.Outcome.ABSENT, new Place(source, "routes it from `void`"), manifest, "");
            case SELF -> endInSelf(need);
            case NAMED -> endInNamed(need);
            default -> unknown(source, "has a source that cannot be followed", null, OUTSIDE);
        };
    }

    private Ending endInSelf(Need need) {
        Manifest manifest = need.manifest();
        Span source = need.hop().source().span();
        for (Capability dictionary : family.declared(Capability.class, manifest, need.name())) {
            if (dictionary.type() == need.type()) {
                String lack = "puts no " + need.content() + " into `" + need.name() + "`";
                if (dictionary.entry().has("path")) {
                    return provided(manifest, new Place(dictionary.span(), "fills `" + need.name() + "` at run time"));
                }
                return family.mayHide(manifest, Unseen.Part.OFFERS, need.contentName())
                        ? unknown(dictionary.span(), lack + ", as far as it can be read", null, OUTSIDE)
                        : new Ending(Route.Outcome.ABSENT, new Place(dictionary.span(), lack), manifest, "");
            }
        }
        return family.mayHide(manifest, Unseen.Part.CAPABILITIES, need.name())
                ? provided(manifest, new Place(source, "provides it"))
                : new Ending(Route.Outcome.BROKEN, new Place(source, "declares no " + need.wanted()), manifest, "");
    }

    private Ending endInNamed(Need need) {
        Manifest manifest = need.manifest();
        Span source = need.hop().source().span();
        String name = "`#" + need.sourceName() + "`";
        for (Declaration declared : family.declared(Declaration.class, manifest, need.sourceName())) {
            if (declared instanceof Child child) {
                ChildUrl url = child.url();
                return unknown(
                        child.span(),
                        "has the child " + name + ", whose manifest is not in the project",
                        null,
                        url == null ? OUTSIDE : url.text());
            } else if (declared instanceof ChildCollection) {
                return unknown(
                        declared.span(),
                        "has the collection " + name + ", whose members are made at run time",
                        manifest,
                        "the collection #" + declared.name() + " of");
            } else if (declared instanceof Capability capability) {
                return provided(manifest, Leg.declaring(capability, true).place());
            }
        }
        if (family.mayHide(manifest, Unseen.Part.INSTANCES, need.sourceName())) {
            return unknown(source, "declares no " + name + ", as far as it can be read", null, OUTSIDE);
        }
        Route.Outcome outcome = need.hop().sourceMayBeAbsent() ? Route.Outcome.ABSENT : Route.Outcome.BROKEN;
        return new Ending(outcome, new Place(source, "declares no " + name), manifest, "");
    }

    private List<Move> fromLookup(Lookup lookup) {
        List<Move> moves = new ArrayList<>();
        List<Link> parents = lookup.environment().isEmpty() ? family.parentsOf(lookup.manifest()) : List.of();
        for (RouteNode next : graph.after(lookup)) {
            Link crossed = parents.stream()
                    .filter(link -> link.parent() == next.manifest()
                            && link.declaration().span().equals(next.place().span()))
                    .findFirst()
                    .orElse(null);
            moves.add(new Move(crossed, crossed != null, next, null));
        }
        family.breaksAt(lookup).forEach(broken -> moves.add(Move.to(failure(broken, lookup.manifest()))));
        return moves.isEmpty()
                ? List.of(Move.to(unknown(
                        lookup.place().span(), "runs in an environment that is not in the project", null, OUTSIDE)))
                : moves;
    }

    private static Ending provided(Manifest provider, Place place) {
        return new Ending(Route.Outcome.PROVIDED, place, provider, "");
    }

    private static Ending unknown(Span span, String why, @Nullable Manifest owner, String source) {
        return new Ending(Route.Outcome.UNKNOWN, new Place(span, why), owner, source);
    }

    private static Ending failure(Break broken, Manifest at) {
        Route.Outcome outcome = broken.level() == Level.NOTE ? Route.Outcome.ABSENT : Route.Outcome.BROKEN;
        return new Ending(outcome, broken.place(), at, "");
    }
}
