package dev.manifestlint.engine.input.routes;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Availability;
import dev.manifestlint.fact.cml.Capability;
import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.fact.cml.Child;
import dev.manifestlint.fact.cml.ChildCollection;
import dev.manifestlint.fact.cml.ChildUrl;
import dev.manifestlint.fact.cml.Declaration;
import dev.manifestlint.fact.cml.Framework;
import dev.manifestlint.fact.cml.Routed;
import dev.manifestlint.fact.cml.Unseen;
import dev.manifestlint.fact.cml.Use;
import dev.manifestlint.fact.route.Break;
import dev.manifestlint.fact.route.Ending;
import dev.manifestlint.fact.route.Ending.Cause;
import dev.manifestlint.fact.route.GeneratedChild;
import dev.manifestlint.fact.route.Link;
import dev.manifestlint.fact.route.Need;
import dev.manifestlint.fact.route.Provider;
import dev.manifestlint.fact.route.RouteNode;
import dev.manifestlint.finding.Place;
import dev.manifestlint.source.Span;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Decides how a route through CML manifests ends. Every command and the editor take their endings from here. */
final class Endings {
    private static final String UNSEEN = ", as far as it can be read";

    private final FamilyIndex family;

    Endings(FamilyIndex family) {
        this.family = family;
    }

    /** The breaks that the rules found at a node, on a route from a start. One at a provider holds only for the use that it blames. */
    List<Ending> breaksAt(RouteNode node, RouteNode start) {
        return family.breaksAt(node).stream()
                .filter(broken ->
                        !(node instanceof Provider) || (start instanceof Need need && broken.blamed() == need.hop()))
                .map(broken -> failure(broken, node.manifest()))
                .toList();
    }

    /** How a route from a start ends, given how any route to its last node does. A config may suit one use and not another. */
    Ending forStart(RouteNode start, RouteNode last, Ending ending) {
        return last instanceof Provider
                ? breaksAt(last, start).stream().findFirst().orElse(ending)
                : ending;
    }

    /** One for each realm of the platform that is known to serve a node. */
    List<Ending> platformOffersAt(RouteNode node) {
        return family.platformOffersAt(node).stream()
                .map(offer -> new Ending(Cause.PLATFORM, offer.place(), null, "the platform"))
                .toList();
    }

    /** The breaks that belong to no link, such as those that the rules find against a realm of the platform. */
    List<Ending> breaksWithoutParentAt(Need need) {
        return family.breaksAt(need).stream()
                .filter(broken -> broken.unserved() == null && broken.blamed() == null)
                .map(broken -> failure(broken, need.manifest()))
                .toList();
    }

    /** Null unless the next entry, or the declaration, grants less than is asked. */
    @Nullable
    Ending shortfall(Need need, RouteNode next) {
        Routed giver = next instanceof Need other ? other.hop() : need.hop();
        return firstBreak(need, broken -> broken.blamed() == giver, next.manifest());
    }

    /** For a known parent that no edge leads to. */
    @SuppressWarnings("ReferenceEquality") // There is one link for each child.
    Ending notOffered(Need need, Link link) {
        Manifest parent = link.parent();
        Span child = link.declaration().span();
        String lack = "offers no " + need.wanted() + " to `" + link.target() + "`";
        Ending failure = firstBreak(need, broken -> broken.unserved() == link, parent);
        if (failure != null) {
            return failure;
        } else if (family.isServedOtherwise(need, link) && !family.mayHide(parent, Unseen.Part.OFFERS, "")) {
            return outside(
                    Cause.SHARD_EDITION,
                    need.hop().span(),
                    "includes an SDK shard that is not on disk, and `" + parent + "` serves only one of its editions");
        } else if (family.offersToMissingTarget(parent, need.name())
                && !family.mayHide(parent, Unseen.Part.INSTANCES, "")) {
            return inside(Cause.OFFERED_TO_MISSING_TARGET, child, lack, parent);
        }
        return isToleratedAbsence(need, parent, Unseen.Part.OFFERS)
                ? inside(Cause.NOT_OFFERED, child, lack, parent)
                : outside(Cause.OFFER_UNSEEN, child, lack + UNSEEN);
    }

    /** For a known child that no edge leads to. */
    Ending notExposed(Need need, Link link) {
        Manifest child = link.child();
        String lack = "exposes no " + need.wanted();
        Ending failure = firstBreak(need, broken -> broken.blamed() == need.hop(), child);
        if (failure != null) {
            return failure;
        }
        return isToleratedAbsence(need, child, Unseen.Part.EXPOSES)
                ? inside(Cause.NOT_EXPOSED, child.span(), lack, child)
                : outside(Cause.EXPOSE_UNSEEN, child.span(), lack + UNSEEN);
    }

    private boolean isToleratedAbsence(Need need, Manifest source, Unseen.Part part) {
        return need.demand().tolerance() == Availability.TRANSITIONAL && !family.mayHide(source, part, need.name());
    }

    /** For a node that has no other manifest to go on to. */
    Ending at(RouteNode node) {
        Manifest manifest = node.manifest();
        if (!(node instanceof Need need)) {
            return node instanceof Provider provider
                    ? declaration(provider.capability())
                    : inUnknownEnvironment(node.place().span());
        }
        Ending failure = firstBreak(need, broken -> true, manifest);
        if (failure != null) {
            return failure;
        }
        Span source = need.hop().source().span();
        if (isSubscription(need)) {
            return outside(Cause.REMOVED_FEATURE, need.hop().span(), "subscribes to events, which is not followed");
        } else if (need.isTooDeep()) {
            return outside(
                    Cause.TOO_DEEP,
                    source,
                    "takes it from dictionaries nested more than " + Need.DEEPEST + " deep, which are not followed");
        }
        return switch (need.source()) {
            case PARENT ->
                outside(
                        Cause.NO_PARENT,
                        source,
                        (source.file() == manifest.file() ? "" : "is part of `" + manifest + "`, which ")
                                + "has no parent in the project");
            case FRAMEWORK ->
                new Ending(
                        Framework.provides(need.hop()) ? Cause.FRAMEWORK : Cause.FRAMEWORK_UNLISTED,
                        new Place(source, "gets it from the framework"),
                        manifest,
                        "the framework of");
            case VOID -> inside(Cause.VOID, source, "routes it from `void`", manifest);
            case DEBUG -> inUnknownEnvironment(source);
            case SELF -> atSelf(need, manifest, source);
            case NAMED -> atNamedSource(need, manifest, source);
            default -> outside(Cause.UNFOLLOWABLE, source, "has a source that cannot be followed");
        };
    }

    static boolean isSubscription(RouteNode node) {
        return node instanceof Need need
                && need.hop() instanceof Use use
                && use.type() == CapabilityType.EVENT_STREAM
                && use.removedSince2021();
    }

    private static Ending declaration(Capability capability) {
        return new Ending(
                Cause.DECLARATION, Provider.placeOf(capability), capability.manifest(), "", capability.path());
    }

    private static Ending inUnknownEnvironment(Span span) {
        return outside(Cause.UNKNOWN_ENVIRONMENT, span, "runs in an environment that is not in the project");
    }

    private Ending atSelf(Need need, Manifest manifest, Span source) {
        for (Capability dictionary : family.declared(Capability.class, manifest, need.name())) {
            if (dictionary.type() == need.type() && need.content() == null) {
                // The rules are not run on a lone manifest, so there is no edge to the declaration.
                return declaration(dictionary);
            } else if (dictionary.type() == need.type()) {
                Span span = dictionary.span();
                String lack = "puts no " + need.content() + " into `" + need.name() + "`";
                if (dictionary.entry().has("path")) {
                    Place place = new Place(span, "fills `" + need.name() + "` at run time");
                    return new Ending(Cause.DYNAMIC_DICTIONARY, place, manifest, "", dictionary.path());
                }
                return family.mayHide(manifest, Unseen.Part.OFFERS, need.contentName())
                        ? outside(Cause.CONTENT_UNSEEN, span, lack + UNSEEN)
                        : inside(Cause.NOT_IN_DICTIONARY, span, lack, manifest);
            }
        }
        return family.mayHide(manifest, Unseen.Part.CAPABILITIES, need.name())
                ? inside(Cause.DECLARATION_UNSEEN, source, "provides it", manifest)
                : inside(Cause.CAPABILITY_UNDECLARED, source, "declares no " + need.wanted(), manifest);
    }

    private Ending atNamedSource(Need need, Manifest manifest, Span source) {
        String name = "`#" + need.sourceName() + "`";
        for (Declaration declared : family.declared(Declaration.class, manifest, need.sourceName())) {
            if (declared instanceof Child child) {
                ChildUrl url = child.url();
                GeneratedChild generated = family.asGenerated(child);
                if (generated != null && url != null && need.hop().source().direct()) {
                    return atGenerated(need, child, generated, url);
                }
                String label = "has the child " + name + ", whose manifest is not in the project";
                return url == null
                        ? outside(Cause.UNKNOWN_CHILD, child.span(), label)
                        : new Ending(Cause.UNKNOWN_CHILD, new Place(child.span(), label), null, url.text());
            } else if (declared instanceof ChildCollection) {
                Place place = new Place(
                        declared.span(), "has the collection " + name + ", whose members are made at run time");
                return new Ending(Cause.COLLECTION, place, manifest, "the collection #" + declared.name() + " of");
            } else if (declared instanceof Capability capability) {
                Cause cause = need.hop().storageAdmin() ? Cause.STORAGE_ADMIN : Cause.NAMED_CAPABILITY;
                return new Ending(cause, Provider.placeOf(capability), manifest, "");
            }
        }
        if (family.mayHide(manifest, Unseen.Part.INSTANCES, need.sourceName())) {
            return outside(Cause.SOURCE_UNSEEN, source, "declares no " + name + UNSEEN);
        }
        Cause cause = need.hop().sourceMayBeAbsent() ? Cause.SOURCE_ABSENT : Cause.SOURCE_UNDECLARED;
        return inside(cause, source, "declares no " + name, manifest);
    }

    private static Ending atGenerated(Need need, Child child, GeneratedChild generated, ChildUrl url) {
        String label = "has the generated child `#" + child.name() + "`, ";
        if (!generated.mayExpose(need.type(), need.name())) {
            Cause cause =
                    need.hop().availability() == Availability.TRANSITIONAL ? Cause.NOT_EXPOSED : Cause.NOT_GENERATED;
            return inside(cause, child.span(), label + "which exposes no " + need.wanted(), child.manifest());
        }
        return generated.configs() == null
                ? new Ending(
                        Cause.GENERATED_UNSEEN,
                        new Place(child.span(), label + "whose configs are not known"),
                        null,
                        url.text())
                : new Ending(
                        Cause.GENERATED, new Place(child.span(), label + "which has a value for it"), null, url.text());
    }

    /** For a start from which every branch leads back to a node that it has passed. */
    static Ending cycle(RouteNode start) {
        return new Ending(
                Cause.CYCLE, new Place(start.place().span(), "is on a route that runs in a circle"), null, "a circle");
    }

    private @Nullable Ending firstBreak(Need need, Predicate<Break> wanted, Manifest owner) {
        return family.breaksAt(need).stream()
                .filter(wanted)
                .findFirst()
                .map(broken -> failure(broken, owner))
                .orElse(null);
    }

    private static Ending failure(Break broken, Manifest owner) {
        return new Ending(broken.cause(), broken.place(), owner, "");
    }

    private static Ending inside(Cause cause, Span span, String label, Manifest owner) {
        return new Ending(cause, new Place(span, label), owner, "");
    }

    private static Ending outside(Cause cause, Span span, String label) {
        return new Ending(cause, new Place(span, label), null, "outside the project");
    }
}
