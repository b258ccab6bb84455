package dev.manifestlint.engine.input.demands;

import dev.manifestlint.engine.input.build.CompilingTarget;
import dev.manifestlint.engine.input.cml.Component;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Capability;
import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.fact.cml.ChildCollection;
import dev.manifestlint.fact.cml.Setting;
import dev.manifestlint.fact.cml.TestFacets;
import dev.manifestlint.fact.cml.Use;
import dev.manifestlint.fact.demand.RestrictedConstruct;
import dev.manifestlint.fact.demand.RestrictedConstruct.Gate;
import java.util.ArrayList;
import java.util.List;

/** Finds the constructs of a manifest that depend on a feature of the compiler. */
final class RestrictedConstructs {
    private RestrictedConstructs() {}

    static List<RestrictedConstruct> in(Project project, Component component) {
        Manifest manifest = component.manifest();
        List<RestrictedConstruct> found = new ArrayList<>(0);
        for (Object fact : component.facts()) {
            if (fact instanceof ChildCollection collection && collection.entry().hasValid("allow_long_names")) {
                found.add(new RestrictedConstruct(
                        manifest,
                        collection.entry().keySpan("allow_long_names"),
                        Gate.NEEDS,
                        "allow_long_names",
                        "`allow_long_names`"));
            } else if (fact instanceof Use use && use.type() == CapabilityType.DICTIONARY) {
                found.add(new RestrictedConstruct(
                        manifest, use.span(), Gate.NEEDS, "use_dictionaries", "Using a dictionary"));
            } else if (fact instanceof Capability served
                    && served.type() == CapabilityType.DICTIONARY
                    && served.entry().hasValid("path")) {
                found.add(new RestrictedConstruct(
                        manifest,
                        served.entry().keySpan("path"),
                        Gate.NEEDS,
                        "dynamic_dictionaries",
                        "A dictionary with a `path`"));
            } else if (fact instanceof Capability delivered && delivered.entry().hasValid("delivery")) {
                // Newer compilers do not restrict it.
                if (CompilingTarget.isAllowlisted(project, "delivery_type")) {
                    found.add(new RestrictedConstruct(
                            manifest,
                            delivered.entry().keySpan("delivery"),
                            Gate.NEEDS,
                            "delivery_type",
                            "`delivery`"));
                }
            } else if (fact instanceof Setting facet && facet.block().equals("facets")) {
                if (TestFacets.allowsPackages(facet.key(), manifest.dialect())) {
                    found.add(new RestrictedConstruct(
                            manifest,
                            facet.keySpan(),
                            Gate.NEEDS_IN_GN,
                            "allow_non_hermetic_packages",
                            "`deprecated-allowed-packages`"));
                } else if (TestFacets.choosesRealm(facet.key(), manifest.dialect())) {
                    found.add(new RestrictedConstruct(
                            manifest,
                            facet.keySpan(),
                            Gate.FORBIDS,
                            "restrict_test_type_in_facets",
                            "A test's `type`"));
                }
            }
        }
        return found;
    }
}
