package dev.manifestlint.engine.input.cml;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.Text;
import dev.manifestlint.fact.cml.Availability;
import dev.manifestlint.fact.cml.Capability;
import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.fact.cml.Entry;
import dev.manifestlint.fact.cml.Expose;
import dev.manifestlint.fact.cml.Offer;
import dev.manifestlint.fact.cml.Reference;
import dev.manifestlint.fact.cml.Section;
import dev.manifestlint.fact.cml.SetBySdk;
import dev.manifestlint.fact.cml.Setting;
import dev.manifestlint.fact.cml.SuppliedBySdk;
import dev.manifestlint.fact.cml.Use;
import dev.manifestlint.fact.route.TwoEditions;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What a manifest's absent SDK shards hold, as the facts that they would give on disk, each placed at its include. Only
 * routes are followed through these: nobody can edit them, so they are kept from the rules about one manifest.
 */
public final class ImpliedFacts {
    private final List<Object> implied = new ArrayList<>();
    private final Set<List<Object>> present = new HashSet<>();
    /** Below those of all written entries. */
    private int order = -1;

    private ImpliedFacts() {}

    public static List<Object> of(Component component) {
        List<SuppliedBySdk> entries = component.all(SuppliedBySdk.class);
        List<SetBySdk> settings = component.all(SetBySdk.class);
        // A shard that has been reported as missing is one mistake, whatever it would need.
        if ((entries.isEmpty() && settings.isEmpty())
                || component.manifest().dialect() == Dialect.V2021
                || component.lacksAShard()) {
            return List.of();
        }
        ImpliedFacts facts = new ImpliedFacts();
        component.facts().forEach(facts::noteWritten);
        entries.forEach(facts::addEntry);
        settings.forEach(facts::addSetting);
        return facts.implied;
    }

    private void noteWritten(Object fact) {
        if (fact instanceof Use use) {
            present.add(List.of(Section.USE, use.name()));
        } else if (fact instanceof Offer offer && offer.toAll()) {
            present.add(List.of(Section.OFFER, offer.targetName()));
        } else if (fact instanceof Expose expose) {
            present.add(List.of(Section.EXPOSE, expose.targetName()));
        } else if (fact instanceof Capability capability) {
            present.add(List.of(Section.CAPABILITIES, capability.name()));
        } else if (fact instanceof Setting setting) {
            present.add(List.of(setting.block(), setting.key()));
        }
    }

    private void addEntry(SuppliedBySdk supplied) {
        if (present.add(List.of(supplied.section(), supplied.name()))) {
            implied.add(factOf(supplied));
            if (!supplied.dictionary().isEmpty()) {
                implied.add(new TwoEditions(supplied.manifest(), order, supplied.dictionary()));
            }
            order--;
        }
    }

    private Object factOf(SuppliedBySdk supplied) {
        Manifest manifest = supplied.manifest();
        CapabilityType type = supplied.type();
        String name = supplied.name();
        Span span = supplied.span();
        Availability availability = supplied.availability();
        Entry entry = new Entry(new ObjectNode(span, List.of()), type.key());
        Reference source = Reference.parse(supplied.section() == Section.EXPOSE ? "self" : "parent", span);
        return switch (supplied.section()) {
            case USE ->
                new Use(manifest, type, name, span, source, entry, order, null, availability, name, "/svc/" + name, -1);
            case OFFER ->
                new Offer(
                        manifest,
                        type,
                        name,
                        span,
                        source,
                        entry,
                        order,
                        null,
                        availability,
                        name,
                        Reference.parse("all", span));
            case EXPOSE ->
                new Expose(manifest, type, name, span, source, entry, order, null, availability, name, "parent");
            default -> new Capability(manifest, type, name, span, entry, order, "/svc/" + name, null);
        };
    }

    private void addSetting(SetBySdk set) {
        if (set.list() || present.add(List.of(set.block(), set.key()))) {
            implied.add(new Setting(
                    set.manifest(),
                    set.block(),
                    set.key(),
                    set.span(),
                    set.span(),
                    order--,
                    /* included= */ true,
                    set.list() ? Setting.Kind.ARRAY : Setting.Kind.STRING,
                    set.list() ? "" : set.value(),
                    set.list() ? List.of(new Text(set.value(), set.span())) : List.of(),
                    set.value(),
                    set.list()));
        }
    }
}
