package dev.manifestlint.engine.input.routes;

import dev.manifestlint.engine.base.FactLists;
import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.input.cml.Component;
import dev.manifestlint.engine.input.cml.Components;
import dev.manifestlint.engine.input.include.Fragments;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Unit;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Backing;
import dev.manifestlint.fact.cml.Instance;
import dev.manifestlint.fact.cml.Offer;
import dev.manifestlint.fact.cml.Registration;
import dev.manifestlint.fact.cml.Routed;
import dev.manifestlint.fact.cml.Section;
import dev.manifestlint.fact.cml.Setting;
import dev.manifestlint.fact.route.Inquiry;
import dev.manifestlint.fact.route.Link;
import dev.manifestlint.fact.route.Lookup;
import dev.manifestlint.fact.route.Privileges;
import dev.manifestlint.fact.route.RouteEdge;
import dev.manifestlint.source.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The facts with which the route rules follow every route of a family, even those that no known use starts. */
public final class ReachFacts {
    private static final Query<Project, Set<Path>, Unit> UNIT = Query.derived(ReachFacts::read);

    /** Marks a member that runs as a component, and is not only a part of others. */
    record IsComponent(Manifest manifest) {}

    /** The search for a debug protocol that a receiver could make in its environment. */
    record DebugInquiry(Lookup start, Receiver receiver) {}

    private ReachFacts() {}

    /** Returns the same object until one of its inputs changes. */
    public static Unit of(Project project, Set<Path> family) {
        return project.ask(UNIT, family);
    }

    private static Unit read(Project project, Set<Path> members) {
        List<Object> facts = new ArrayList<>(RouteFacts.of(project, new Family(members, Set.of())));
        Set<Manifest> components = componentsAmong(project, members, facts);
        dropParentsThatAreShards(components, facts);
        for (Path member : members) {
            Component component = Components.assembled(project, member);
            if (components.contains(component.manifest())) {
                facts.add(new IsComponent(component.manifest()));
                component.all(Setting.class).stream()
                        .filter(Privileges::isTakenBy)
                        .forEach(facts::add);
            }
        }
        FamilyIndex family = new FamilyIndex(facts);
        for (Routed entry : FactLists.ofType(facts, Routed.class)) {
            if (entry instanceof Backing
                    || (entry instanceof Offer offer && offer.intoDictionary())
                    || !family.unknownReceiversOf(entry).isEmpty()) {
                facts.add(new Inquiry(entry));
            }
        }
        addDebugInquiries(family, facts);
        return new Unit(
                RoutesKind.RULES, project.document(members.iterator().next()).file(), facts);
    }

    /** A manifest that is some realm's child is a component too, unless that is a guess and it is named like a shard. */
    public static Set<Manifest> componentsAmong(Project project, Set<Path> members, List<Object> facts) {
        Set<Manifest> components = new HashSet<>();
        for (Path member : members) {
            Manifest manifest = Components.assembled(project, member).manifest();
            if (ComponentManifests.isComponent(project, manifest)) {
                components.add(manifest);
            }
        }
        for (Link link : FactLists.ofType(facts, Link.class)) {
            if (link.certain()
                    || !Fragments.isNamedLikeShard(link.child().file().location())) {
                components.add(link.child());
            }
        }
        return components;
    }

    /** A receiver whose uses are unknown may use every debug protocol that its environment has. */
    private static void addDebugInquiries(FamilyIndex family, List<Object> facts) {
        Set<String> protocols = new TreeSet<>();
        for (Registration registration : FactLists.ofType(facts, Registration.class)) {
            if (registration.section() == Section.DEBUG) {
                protocols.add(registration.key());
            }
        }
        for (Instance instance : protocols.isEmpty() ? List.<Instance>of() : FactLists.ofType(facts, Instance.class)) {
            Receiver receiver = family.asUnknownReceiver(instance);
            if (receiver != null) {
                for (String protocol : protocols) {
                    Lookup start = Lookup.ofDebug(instance, protocol);
                    facts.add(RouteEdge.start(start));
                    facts.add(new DebugInquiry(start, receiver));
                }
            }
        }
    }

    /**
     * A child that a shard declares belongs to the shard's includers. If the shard counted as a parent too, routes
     * would seem to leave the project through it.
     */
    public static void dropParentsThatAreShards(Set<Manifest> components, List<Object> facts) {
        Set<Link> ofShards = Collections.newSetFromMap(new IdentityHashMap<>());
        Set<Span> ofComponents = new HashSet<>();
        for (Link link : FactLists.ofType(facts, Link.class)) {
            if (components.contains(link.parent())) {
                ofComponents.add(link.declaration().span());
            } else {
                ofShards.add(link);
            }
        }
        facts.removeIf(fact -> fact instanceof Link link
                && ofShards.contains(link)
                && ofComponents.contains(link.declaration().span()));
    }
}
