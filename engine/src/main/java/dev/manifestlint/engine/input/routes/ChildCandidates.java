package dev.manifestlint.engine.input.routes;

import dev.manifestlint.engine.input.build.BuildGraph;
import dev.manifestlint.fact.cml.ChildUrl;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** What a URL, and the build of the realm that it stands in, say of the component that is meant. */
final class ChildCandidates {
    private final BuildGraph build;
    private final ChildUrl url;
    private final boolean boot;
    private final boolean inTest;
    private final boolean inProduct;

    /** The packages that the component is in one of; empty if that is unknown. */
    private final Set<String> packages;

    /** Whether all that those hold is known. */
    private final boolean packagesAreKnown;

    /** Where to look first. A test's own component manager serves {@code fuchsia-boot} URLs from the test's package. */
    private final Set<String> likelyPackages;

    ChildCandidates(BuildGraph build, ChildUrl url, Path parent, boolean assembled) {
        this.build = build;
        this.url = url;
        this.boot = url.scheme().equals("fuchsia-boot");
        this.inTest = !assembled && build.isForTests(parent);
        this.inProduct = assembled || (!inTest && !build.installsOf(parent).isEmpty());
        String named = url.packageName();
        if (url.scheme().isEmpty()) {
            packages = named.isEmpty() ? build.packagesOf(parent) : Set.of(build.subpackageOf(parent, named));
        } else {
            packages = !named.isEmpty() && (boot || url.scheme().equals("fuchsia-pkg")) ? Set.of(named) : Set.of();
        }
        packagesAreKnown = !packages.isEmpty() && packages.stream().allMatch(build::knowsAllIn);
        likelyPackages = packages.isEmpty() && boot && inTest ? build.packagesOf(parent) : packages;
    }

    /** Of the components that are installed under the name, those that fit best. */
    List<BuildGraph.Installed> likeliestOf(List<BuildGraph.Installed> named) {
        List<BuildGraph.Installed> best = new ArrayList<>(1);
        int bestFit = 0;
        for (BuildGraph.Installed component : named) {
            int fit = fitOf(component);
            if (fit > bestFit) {
                best.clear();
                bestFit = fit;
            }
            if (fit > 0 && fit == bestFit) {
                best.add(component);
            }
        }
        return best;
    }

    /** Whether taking one of the likeliest is more than a guess. */
    boolean isSurely(BuildGraph.Installed component, boolean namedAfterItsFile, List<BuildGraph.Installed> named) {
        if (isInLikelyPackage(component) || (boot && component.isForBoot())) {
            return true;
        }
        // Where a name is common, the one component whose package is unknown need not be in this one.
        for (BuildGraph.Installed other : packages.isEmpty() ? List.<BuildGraph.Installed>of() : named) {
            if (isCml(other) && !other.isForTests() && !Objects.equals(other.manifest(), component.manifest())) {
                return false;
            }
        }
        return (inTest || !component.isTestOnly()) && (namedAfterItsFile || !component.isNameInDoubt());
    }

    /** Whether a manifest with the right stem may be the one: unless the build installs it only as something else. */
    boolean mayBe(Path namesake) {
        for (BuildGraph.Installed component : build.installsOf(namesake)) {
            if (component.isNameInDoubt() && fitOf(component) > 0) {
                return true;
            }
        }
        return build.installsOf(namesake).isEmpty()
                && !build.isOnlyMerged(namesake)
                && !(packagesAreKnown && !url.packageName().isEmpty());
    }

    /** 0 if it is ruled out. */
    private int fitOf(BuildGraph.Installed component) {

        boolean forTests = (component.isForBoot() || !boot) ? component.isTestOnly() : component.isForTests();
        if (!isCml(component)
                || (forTests && (inProduct || (boot && !inTest)))
                || (url.scheme().equals("fuchsia-pkg") && component.isPublishedApartFrom(url.host()))) {
            return 0;
        } else if (isInLikelyPackage(component)) {
            return 4;
        } else if (packagesAreKnown
                || (!packages.isEmpty() && !component.packages().isEmpty())) {
            return 0;
        }
        return boot && component.isForBoot() ? 3 : inTest || !component.isTestOnly() ? 2 : 1;
    }

    private static boolean isCml(BuildGraph.Installed component) {
        return !String.valueOf(component.manifest()).endsWith(".cmx");
    }

    private boolean isInLikelyPackage(BuildGraph.Installed component) {
        return !Collections.disjoint(component.packages(), likelyPackages);
    }
}
