package dev.manifestlint.engine.input.routes;

import dev.manifestlint.engine.input.build.BuildGraph;
import dev.manifestlint.fact.cml.ChildUrl;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Ranks the components that a child's URL could mean, by the URL and by how its parent is built. */
final class ChildCandidates {
    /** How well an installed component fits the URL, from worst to best. */
    private enum Fit {
        RULED_OUT,
        /** It is testonly, and the parent is not known to be a test. */
        TEST_ONLY,
        SAME_NAME,
        /** It is installed in the boot image, and the URL is a {@code fuchsia-boot} one. */
        IN_BOOT_IMAGE,
        IN_LIKELY_PACKAGE
    }

    private final BuildGraph build;
    private final ChildUrl url;
    private final boolean boot;
    private final boolean inTest;
    private final boolean inProduct;

    /** The child is in one of these packages. Empty if its package is unknown. */
    private final Set<String> packages;

    /** Whether every component of those packages is known. */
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
    List<BuildGraph.Installed> likeliestNamed(String name) {
        // Many packages have a component called "default", so the likely packages are tried before all the rest.
        List<BuildGraph.Installed> held = heldInLikelyPackage(name);
        return held.isEmpty() ? likeliestOf(build.named(name)) : held;
    }

    /** The components of a name that the URL's package is known to hold. */
    List<BuildGraph.Installed> heldInLikelyPackage(String name) {
        return build.named(name, likelyPackages).stream()
                .filter(component -> fitOf(component) == Fit.IN_LIKELY_PACKAGE)
                .toList();
    }

    private List<BuildGraph.Installed> likeliestOf(List<BuildGraph.Installed> named) {
        List<BuildGraph.Installed> best = new ArrayList<>(1);
        Fit bestFit = Fit.RULED_OUT;
        for (BuildGraph.Installed component : named) {
            Fit fit = fitOf(component);
            if (fit.compareTo(bestFit) > 0) {
                best.clear();
                bestFit = fit;
            }
            if (fit != Fit.RULED_OUT && fit == bestFit) {
                best.add(component);
            }
        }
        return best;
    }

    /** Whether a component that {@link #likeliestNamed} returned is certainly the child, and not a guess. */
    boolean isSurely(BuildGraph.Installed component, boolean namedAfterItsFile, List<BuildGraph.Installed> named) {
        if (isInLikelyPackage(component) || (boot && component.isForBoot())) {
            return true;
        }
        // The URL names a package that is not known to hold the component, so any namesake makes it a guess.
        for (BuildGraph.Installed other : packages.isEmpty() ? List.<BuildGraph.Installed>of() : named) {
            if (isCml(other) && !other.isForTests() && !Objects.equals(other.manifest(), component.manifest())) {
                return false;
            }
        }
        return (inTest || !component.isTestOnly()) && (namedAfterItsFile || !component.isNameInDoubt());
    }

    /** Whether a manifest whose stem matches the URL may be the child, given what the build does with it. */
    boolean mayBe(Path namesake) {
        for (BuildGraph.Installed component : build.installsOf(namesake)) {
            if (component.isNameInDoubt() && fitOf(component) != Fit.RULED_OUT) {
                return true;
            }
        }
        return false;
    }

    /** Whether the child may be a manifest that no build file speaks of. */
    boolean mayBeUnbuilt() {
        return !packagesAreKnown || url.packageName().isEmpty();
    }

    private Fit fitOf(BuildGraph.Installed component) {
        boolean forTests = (component.isForBoot() || !boot) ? component.isTestOnly() : component.isForTests();
        if (!isCml(component)
                || (forTests && (inProduct || (boot && !inTest)))
                || (url.scheme().equals("fuchsia-pkg") && component.isPublishedApartFrom(url.host()))) {
            return Fit.RULED_OUT;
        } else if (isInLikelyPackage(component)) {
            return Fit.IN_LIKELY_PACKAGE;
        } else if (packagesAreKnown
                || (!packages.isEmpty() && !component.packages().isEmpty())) {
            return Fit.RULED_OUT;
        } else if (boot && component.isForBoot()) {
            return Fit.IN_BOOT_IMAGE;
        }
        return inTest || !component.isTestOnly() ? Fit.SAME_NAME : Fit.TEST_ONLY;
    }

    private static boolean isCml(BuildGraph.Installed component) {
        return !String.valueOf(component.manifest()).endsWith(".cmx");
    }

    private boolean isInLikelyPackage(BuildGraph.Installed component) {
        return !Collections.disjoint(component.packages(), likelyPackages);
    }
}
