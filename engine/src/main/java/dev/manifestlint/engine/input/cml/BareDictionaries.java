package dev.manifestlint.engine.input.cml;

import dev.manifestlint.fact.cml.BareDictionary;
import dev.manifestlint.fact.cml.Capability;
import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.fact.cml.Instance;
import dev.manifestlint.fact.cml.Offer;
import dev.manifestlint.fact.cml.Routed;
import dev.manifestlint.fact.schema.MalformedValue;
import dev.manifestlint.source.Span;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Recognises the malformed references that mean a dictionary, which a field table cannot, as it sees no declarations. */
final class BareDictionaries {
    private BareDictionaries() {}

    static void markIn(List<Object> problems, List<Object> facts) {
        if (problems.stream().noneMatch(MalformedValue.class::isInstance)) {
            return;
        }
        Set<String> dictionaries = new HashSet<>();
        Set<String> instances = new HashSet<>();
        Set<Span> references = new HashSet<>();
        for (Object fact : facts) {
            if (fact instanceof Capability capability && capability.type() == CapabilityType.DICTIONARY) {
                dictionaries.add(capability.name());
            } else if (fact instanceof Instance instance) {
                instances.add(instance.name());
            } else if (fact instanceof Offer offer) {
                references.add(offer.source().span());
                references.add(offer.target().span());
            } else if (fact instanceof Routed routed) {
                references.add(routed.source().span());
            }
        }
        dictionaries.removeAll(instances);
        problems.replaceAll(problem -> problem instanceof MalformedValue value
                        && value.kind() == MalformedValue.Kind.REFERENCE
                        && references.contains(value.span())
                        && dictionaries.contains(value.value().split("/", -1)[0])
                ? new BareDictionary(value)
                : problem);
    }
}
