package dev.manifestlint.fact.route;

import dev.manifestlint.engine.platform.PlatformRealm;
import dev.manifestlint.fact.Manifest;
import java.util.List;
import java.util.Set;

/**
 * A manifest that is written as the root of a test for today's test manager, with what its build file says of it.
 *
 * @param packages the packages that hold it; empty unless all of them are known
 * @param buildChoosesRealm whether its build target may name a realm, which overrides the facet
 * @param realms the known realms among those that its build targets name
 * @param buildLeavesRealm whether it is known to be built as a test that names none
 */
public record TestSetup(
        Manifest manifest,
        Set<String> packages,
        boolean buildChoosesRealm,
        List<PlatformRealm> realms,
        boolean buildLeavesRealm) {}
