package dev.manifestlint.feature.ide;

import dev.manifestlint.engine.analysis.RouteMap;
import dev.manifestlint.engine.analysis.Snapshot;
import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.engine.input.cml.Component;
import dev.manifestlint.engine.rule.RuleTrait;
import dev.manifestlint.fact.cml.Capability;
import dev.manifestlint.fact.cml.Expose;
import dev.manifestlint.fact.cml.Offer;
import dev.manifestlint.fact.cml.Reference;
import dev.manifestlint.fact.route.Break;
import dev.manifestlint.fact.route.Link;
import dev.manifestlint.fact.route.Need;
import dev.manifestlint.finding.Edit;
import dev.manifestlint.finding.Finding;
import dev.manifestlint.finding.Fix;
import dev.manifestlint.finding.Place;
import dev.manifestlint.source.SourceFile;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Repairs a broken route with the offer or expose that it lacks. That grants access, so it is never a safe fix. */
final class MissingHopFix {
    /** Where a manifest can take a capability from, and under which name. */
    private record Supply(String from, String name) {}

    private final EditorContext around;
    private final Need.Sought wanted;

    private MissingHopFix(EditorContext around, Need.Sought wanted) {
        this.around = around;
        this.wanted = wanted;
    }

    static List<Fix> of(Finding finding, Snapshot snapshot) {

        List<Place> flow = finding.flow();
        if (flow.size() < 2 || !RuleTrait.MISSING_HOP.isOn(finding.ruleId())) {
            return List.of();
        }
        Span hop = flow.get(flow.size() - 2).span();
        EditorContext around = new EditorContext(
                snapshot, snapshot.project().document(hop.file().location()));
        for (Component component : around.manifests()) {
            RouteMap map = around.routesAround(component.manifest(), "");
            for (Break broken : map == null ? List.<Break>of() : map.all(Break.class)) {
                if (broken.place().equals(flow.get(flow.size() - 1))
                        && broken.at() instanceof Need need
                        && need.hop().span().equals(hop)) {
                    MissingHopFix fix = new MissingHopFix(around, need.wanted());
                    Link unserved = broken.unserved();
                    return unserved != null ? fix.offers(unserved) : fix.exposes(need);
                }
            }
        }
        return List.of();
    }

    private List<Fix> offers(Link link) {
        Component parent = around.componentOf(link.parent());
        Set<Supply> supplies = suppliesIn(parent);
        for (Offer other : parent.all(Offer.class)) {
            boolean real = other.source().kind() != Reference.Kind.VOID
                    && other.source().kind() != Reference.Kind.UNKNOWN;
            if (real && other.type() == wanted.type() && other.targetName().equals(wanted.name())) {
                supplies.add(new Supply(other.source().text(), other.name()));
            }
        }
        supplies.removeIf(supply -> supply.from().split("/", -1)[0].equals(link.target()));
        if (supplies.isEmpty()) {
            supplies.add(new Supply("parent", wanted.name()));
        }
        List<Fix> fixes = new ArrayList<>();
        for (Supply supply : supplies) {
            // A shard that declares the child may be included where no other source exists.
            SourceFile file = supply.from().equals("parent")
                    ? link.declaration().span().file()
                    : link.parent().file();
            add(
                    fixes,
                    file,
                    "offer",
                    supply,
                    " to `" + link.target() + "`",
                    List.of("to: [ " + Insertions.quoted(link.target()) + " ]"));
        }
        return fixes;
    }

    /** A child that has no such capability cannot be made to have it by an edit. */
    private List<Fix> exposes(Need need) {
        List<Fix> fixes = new ArrayList<>();
        for (Link link : around.childrenOf(need.manifest())) {
            if (link.name().equals(need.sourceName())) {
                for (Supply supply : suppliesIn(around.componentOf(link.child()))) {
                    add(fixes, link.child().file(), "expose", supply, "", List.of());
                }
            }
        }
        return fixes;
    }

    /** The manifest itself if it declares the capability, and each child that exposes it. */
    private Set<Supply> suppliesIn(Component component) {
        Set<Supply> supplies = new LinkedHashSet<>();
        for (Capability own : component.all(Capability.class)) {
            if (own.type() == wanted.type() && own.name().equals(wanted.name())) {
                supplies.add(new Supply("self", own.name()));
            }
        }
        for (Link link : around.childrenOf(component.manifest())) {
            for (Expose expose : around.componentOf(link.child()).all(Expose.class)) {
                if (expose.type() == wanted.type()
                        && expose.targetName().equals(wanted.name())
                        && expose.to().equals("parent")) {
                    supplies.add(new Supply(link.target(), wanted.name()));
                }
            }
        }
        return supplies;
    }

    private void add(
            List<Fix> fixes, SourceFile file, String section, Supply supply, String recipient, List<String> target) {
        List<String> members = new ArrayList<>(List.of(
                wanted.type() + ": " + Insertions.quoted(supply.name()), "from: " + Insertions.quoted(supply.from())));
        members.addAll(target);
        if (!supply.name().equals(wanted.name())) {
            members.add("as: " + Insertions.quoted(wanted.name()));
        }
        List<Edit> edits = Insertions.entry(around.project().document(file.location()), section, members);
        if (!edits.isEmpty()) {
            String title = Messages.capitalise(section) + " " + wanted + " from `" + supply.from() + "`" + recipient
                    + " in " + file;
            fixes.add(new Fix(title, edits, /* safe= */ false));
        }
    }
}
