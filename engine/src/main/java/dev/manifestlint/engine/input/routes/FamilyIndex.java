package dev.manifestlint.engine.input.routes;

import dev.manifestlint.engine.base.FactLists;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Capability;
import dev.manifestlint.fact.cml.Child;
import dev.manifestlint.fact.cml.ChildCollection;
import dev.manifestlint.fact.cml.Declaration;
import dev.manifestlint.fact.cml.Expose;
import dev.manifestlint.fact.cml.Instance;
import dev.manifestlint.fact.cml.Offer;
import dev.manifestlint.fact.cml.Routed;
import dev.manifestlint.fact.cml.Unseen;
import dev.manifestlint.fact.route.Break;
import dev.manifestlint.fact.route.GeneratedChild;
import dev.manifestlint.fact.route.Link;
import dev.manifestlint.fact.route.Need;
import dev.manifestlint.fact.route.OfferToMissingTarget;
import dev.manifestlint.fact.route.OfferedToCollection;
import dev.manifestlint.fact.route.PlatformOffer;
import dev.manifestlint.fact.route.RouteNode;
import dev.manifestlint.fact.route.ServedOtherwise;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The facts of a family of manifests, for looking up by manifest. */
final class FamilyIndex {
    private final Map<List<Object>, List<Object>> facts = new HashMap<>();

    FamilyIndex(List<Object> all) {
        for (Object fact : all) {
            if (fact instanceof Link link) {
                add(link, link.child(), "above");
                add(link, link.parent(), link.member() ? "members of " + link.name() : link.target());
            } else if (fact instanceof OfferedToCollection offered) {
                add(offered, offered.need().manifest(), offered.need().key());
            } else if (fact instanceof Declaration declared) {
                add(declared, declared.manifest(), "#" + declared.name());
                add(declared, declared.manifest(), "declared");
            } else if (fact instanceof Offer offer && offer.intoDictionary()) {
                add(offer, offer.manifest(), offer.to());
            } else if (fact instanceof Unseen unseen) {
                add(unseen, unseen.manifest(), "unseen");
            } else if (fact instanceof OfferToMissingTarget stray) {
                add(stray, stray.manifest(), "stray " + stray.name());
            } else if (fact instanceof PlatformOffer offer) {
                add(offer, offer.at().manifest(), offer.at().key());
            } else if (fact instanceof ServedOtherwise served) {
                add(served, served.need().manifest(), served.need().key());
            } else if (fact instanceof GeneratedChild child) {
                add(child, child.parent(), "#" + child.name());
            } else if (fact instanceof Break broken) {
                add(broken, broken.at().manifest(), broken.at().key());
            }
        }
    }

    private void add(Object fact, Manifest manifest, String key) {
        facts.computeIfAbsent(List.of(manifest, key), unused -> new ArrayList<>(1))
                .add(fact);
    }

    private <T> List<T> get(Class<T> type, Manifest manifest, String key) {
        return FactLists.ofType(facts.getOrDefault(List.of(manifest, key), List.of()), type);
    }

    List<Link> parentsOf(Manifest child) {
        List<Link> links = new ArrayList<>(get(Link.class, child, "above"));
        links.sort(Comparator.comparing((Link link) -> link.parent().path()).thenComparing(Link::name));
        return links;
    }

    /** The links that a route may cross to reach its source: to each parent, or to the child that the source names. */
    List<Link> linksToSourceOf(Need need) {
        return switch (need.source()) {
            case PARENT ->
                parentsOf(need.manifest()).stream()
                        .filter(link -> need.mayClimb(link) && !isPassedOver(link, need))
                        .toList();
            case NAMED ->
                linksTo(need.manifest(), need.sourceName()).stream()
                        .filter(link -> link.goesWith(need.hop()))
                        .toList();
            default -> List.of();
        };
    }

    /** A driver may run in several collections, so one that lacks a capability is not a branch of its route. */
    @SuppressWarnings("ReferenceEquality") // There is one link for each member.
    private boolean isPassedOver(Link link, Need need) {
        return link.platform() != null
                && get(OfferedToCollection.class, need.manifest(), need.key()).stream()
                        .noneMatch(offered -> offered.link() == link);
    }

    private List<Link> linksTo(Manifest parent, String child) {
        return get(Link.class, parent, "#" + child);
    }

    <T extends Declaration> List<T> declared(Class<T> type, Manifest manifest, String name) {
        return get(type, manifest, "#" + name);
    }

    @Nullable
    GeneratedChild asGenerated(Child child) {
        return get(GeneratedChild.class, child.manifest(), "#" + child.name()).stream()
                .findFirst()
                .orElse(null);
    }

    List<Offer> contentsOf(Capability dictionary) {
        return get(Offer.class, dictionary.manifest(), "self/" + dictionary.name());
    }

    List<Break> breaksAt(RouteNode node) {
        List<Break> breaks = new ArrayList<>(get(Break.class, node.manifest(), node.key()));
        breaks.sort(Comparator.comparing(broken -> broken.place().span()));
        return breaks;
    }

    List<PlatformOffer> platformOffersAt(RouteNode node) {
        List<PlatformOffer> offers = new ArrayList<>(get(PlatformOffer.class, node.manifest(), node.key()));
        offers.sort(Comparator.comparing((PlatformOffer offer) -> offer.place().span())
                .thenComparing(offer -> offer.place().label()));
        return offers;
    }

    boolean isServedOtherwise(Need need, Link link) {
        return get(ServedOtherwise.class, need.manifest(), need.key()).stream()
                .anyMatch(served -> served.link().equals(link));
    }

    boolean mayHide(Manifest manifest, Unseen.Part part, String name) {
        return get(Unseen.class, manifest, "unseen").stream()
                .anyMatch(unseen -> unseen.part() == part && unseen.covers(name));
    }

    boolean offersToMissingTarget(Manifest manifest, String name) {
        return !get(OfferToMissingTarget.class, manifest, "stray " + name).isEmpty();
    }

    /** The receivers of an offer or expose whose uses are not known. */
    List<Receiver> unknownReceiversOf(Routed entry) {
        List<Receiver> receivers = new ArrayList<>();
        Manifest manifest = entry.manifest();
        if (entry instanceof Expose expose
                && expose.to().equals("parent")
                && get(Link.class, manifest, "above").isEmpty()) {
            receivers.add(new Receiver("a parent that is not in the project", null, true));
        } else if (entry instanceof Offer offer && (offer.toAll() || offer.toInstance())) {
            for (Instance target : get(Instance.class, manifest, offer.toAll() ? "declared" : offer.to())) {
                Receiver receiver = asUnknownReceiver(target);
                if (receiver != null
                        && !(target instanceof Child && offer.skippedChild().equals(target.name()))) {
                    receivers.add(receiver);
                }
            }
            if (offer.toInstance()
                    && declared(Instance.class, manifest, offer.targetInstance())
                            .isEmpty()
                    && mayHide(manifest, Unseen.Part.INSTANCES, offer.targetInstance())) {
                receivers.add(new Receiver("`" + offer.to() + "`, which is declared elsewhere", null, false));
            }
        }
        return receivers;
    }

    /** Null for a child or collection whose uses are known. */
    @Nullable
    Receiver asUnknownReceiver(Instance target) {
        String name = "`#" + target.name() + "`";
        if (target instanceof ChildCollection) {
            // The configuration lists all that run in a collection, but a product may bring drivers and tests of its
            // own.
            List<Link> members = get(Link.class, target.manifest(), "members of " + target.name());
            boolean known = members.stream().anyMatch(link -> link.platform() == null)
                    && members.stream().noneMatch(link -> mayUseAnything(link.child()));
            return known ? null : new Receiver("the members of the collection " + name, target, false);
        }
        List<Link> links = linksTo(target.manifest(), target.name());
        if (links.isEmpty()) {
            return new Receiver("the child " + name + ", whose manifest is not in the project", target, false);
        }
        return links.stream().anyMatch(link -> mayUseAnything(link.child()))
                ? new Receiver("the child " + name + ", whose manifest cannot be read in full", target, false)
                : null;
    }

    /** Every fragment may hold more than was read, so that says nothing about one that is used as a child. */
    private boolean mayUseAnything(Manifest manifest) {
        return !manifest.fragment()
                && get(Unseen.class, manifest, "unseen").stream()
                        .anyMatch(unseen -> unseen.part() == Unseen.Part.USES
                                && unseen.names().isEmpty());
    }
}
