package dev.manifestlint.engine.input.routes;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.base.FactLists;
import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.input.build.Packaging;
import dev.manifestlint.engine.input.cml.Component;
import dev.manifestlint.engine.input.cml.Components;
import dev.manifestlint.engine.input.cml.ImpliedFacts;
import dev.manifestlint.engine.platform.PlatformRealm;
import dev.manifestlint.engine.platform.SdkShard;
import dev.manifestlint.engine.platform.TestRealm;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.fact.cml.Expose;
import dev.manifestlint.fact.cml.Routed;
import dev.manifestlint.fact.cml.Setting;
import dev.manifestlint.fact.cml.TestFacets;
import dev.manifestlint.fact.cml.Unseen;
import dev.manifestlint.fact.route.TestSetup;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells the tests that today's test manager launches from other manifests, and from the tests of 2021. */
public final class TestSetups {
    private static final Query<Project, Path, Boolean> FOR_TESTS = Query.derived((project, path) -> {
        Component component = Components.get(project, path);
        return !component.manifest().assembled()
                && (Packaging.of(project, path).forTests() || hasFacet(component) || exposesSuite(component));
    });

    private TestSetups() {}

    /** Whether a manifest is a test of any age, or is built only for tests. */
    public static boolean isForTests(Project project, Path path) {
        return project.ask(FOR_TESTS, path);
    }

    /** The known realms among those that a manifest's build targets name. */
    static List<PlatformRealm> realmsChosenFor(Project project, Path path) {
        return project.settings().dialect() == Dialect.V2021
                ? List.of()
                : Packaging.of(project, path).testRealms().stream()
                        .map(TestRealm::chosenByBuild)
                        .filter(Objects::nonNull)
                        .toList();
    }

    /** Null unless the manifest is such a test, should it turn out to have no parent. */
    static @Nullable TestSetup of(Project project, Path path, Component component, Placement placement) {
        Manifest manifest = component.manifest();
        if (manifest.fragment() || manifest.dialect() == Dialect.V2021 || component.lacksAShard()) {
            return null;
        }
        List<PlatformRealm> chosen = realmsChosenFor(project, path).stream()
                .map(placement::asDeclared)
                .toList();
        if (chosen.isEmpty() && !hasFacet(component) && !(exposesSuite(component) && isRecent(component))) {
            return null;
        }
        Packaging build = Packaging.of(project, path);
        boolean packagedAsTest = build.forTests() && !build.packages().isEmpty();
        boolean choosesRealm = !build.testRealms().isEmpty();
        return new TestSetup(manifest, build.packages(), choosesRealm, chosen, packagedAsTest && !choosesRealm);
    }

    private static <T> Stream<T> all(Component component, Class<T> type) {
        return Stream.concat(component.all(type).stream(), FactLists.ofType(ImpliedFacts.of(component), type).stream());
    }

    private static boolean hasFacet(Component component) {
        return all(component, Setting.class).anyMatch(TestFacets::isRead);
    }

    /** A test runner's shard that is not on disk is known to be where a test gets the protocol from. */
    private static boolean exposesSuite(Component component) {
        return component.all(Unseen.class).stream()
                        .anyMatch(unseen -> unseen.part() == Unseen.Part.EXPOSES
                                && unseen.names().contains(TestRealm.suite()))
                || all(component, Expose.class)
                        .anyMatch(expose -> expose.targetName().equals(TestRealm.suite()));
    }

    /** Whether it is known to be written for today's Fuchsia, and not for that of 2021. */
    static boolean isRecent(Component component) {
        return component.manifest().dialect() == Dialect.CURRENT
                || component.all(Routed.class).stream()
                        .anyMatch(entry -> !entry.source().direct()
                                || entry.type() == CapabilityType.DICTIONARY
                                || entry.type() == CapabilityType.CONFIG)
                || component.tree().includes().stream().anyMatch(include -> SdkShard.isRecent(include.path()));
    }
}
