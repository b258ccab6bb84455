package dev.manifestlint.engine.input.routes;

import dev.manifestlint.engine.base.FactLists;
import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Unit;
import dev.manifestlint.fact.cml.Backing;
import dev.manifestlint.fact.cml.Offer;
import dev.manifestlint.fact.cml.Routed;
import dev.manifestlint.fact.route.Inquiry;
import dev.manifestlint.fact.route.Link;
import dev.manifestlint.source.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** The facts with which the route rules follow every route of a family, even those that no known use starts. */
public final class ReachFacts {
    private static final Query<Project, Set<Path>, Unit> UNIT = Query.derived(ReachFacts::read);

    private ReachFacts() {}

    /** Returns the same object until one of its inputs changes. */
    public static Unit of(Project project, Set<Path> family) {
        return project.ask(UNIT, family);
    }

    private static Unit read(Project project, Set<Path> members) {
        List<Object> facts = new ArrayList<>(RouteFacts.of(project, new Family(members, Set.of())));
        dropParentsThatAreShards(project, facts);
        FamilyIndex family = new FamilyIndex(facts);
        for (Routed entry : FactLists.ofType(facts, Routed.class)) {
            if (entry instanceof Backing
                    || (entry instanceof Offer offer && offer.intoDictionary())
                    || !family.unknownReceiversOf(entry).isEmpty()) {
                facts.add(new Inquiry(entry));
            }
        }
        return new Unit(
                RoutesKind.RULES, project.document(members.iterator().next()).file(), facts);
    }

    /**
     * A child that a shard declares belongs to the shard's includers. If the shard counted as a parent too, routes
     * would seem to leave the project through it.
     */
    private static void dropParentsThatAreShards(Project project, List<Object> facts) {
        Set<Link> ofShards = Collections.newSetFromMap(new IdentityHashMap<>());
        Set<Span> ofComponents = new HashSet<>();
        for (Link link : FactLists.ofType(facts, Link.class)) {
            if (ComponentManifests.isComponent(project, link.parent())) {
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
