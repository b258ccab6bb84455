package dev.manifestlint.engine.input.routes;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.base.FactLists;
import dev.manifestlint.engine.input.build.Packaging;
import dev.manifestlint.engine.input.cml.Component;
import dev.manifestlint.engine.input.cml.ImpliedFacts;
import dev.manifestlint.engine.platform.SdkShard;
import dev.manifestlint.engine.platform.TestRealm;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Expose;
import dev.manifestlint.fact.cml.Setting;
import dev.manifestlint.fact.cml.TestFacets;
import dev.manifestlint.fact.route.TestSetup;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells the tests that today's test manager launches from other manifests, and from the tests of 2021. */
final class TestSetups {
    private TestSetups() {}

    /** Null unless the manifest is such a test, should it turn out to have no parent. */
    static @Nullable TestSetup of(Project project, Path path, Component component) {
        Manifest manifest = component.manifest();
        if (manifest.fragment() || manifest.dialect() == Dialect.V2021 || component.lacksAShard()) {
            return null;
        }
        List<Object> facts = new ArrayList<>(component.facts());
        facts.addAll(ImpliedFacts.of(component));
        boolean hasFacet = FactLists.ofType(facts, Setting.class).stream().anyMatch(TestFacets::isRead);
        if (!hasFacet && !(exposesSuite(facts) && isRecent(component))) {
            return null;
        }
        Packaging build = Packaging.of(project, path);
        boolean packagedAsTest = build.forTests() && !build.packages().isEmpty();
        return new TestSetup(
                manifest, build.packages(), build.choosesTestRealm(), packagedAsTest && !build.choosesTestRealm());
    }

    private static boolean exposesSuite(List<Object> facts) {
        return FactLists.ofType(facts, Expose.class).stream()
                .anyMatch(expose -> expose.targetName().equals(TestRealm.suite()));
    }

    private static boolean isRecent(Component component) {
        return component.manifest().dialect() == Dialect.CURRENT
                || component.tree().includes().stream().anyMatch(include -> SdkShard.isRecent(include.path()));
    }
}
