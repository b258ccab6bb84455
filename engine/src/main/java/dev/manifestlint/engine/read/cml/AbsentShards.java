package dev.manifestlint.engine.read.cml;

import static dev.manifestlint.fact.cml.Unseen.Part.CAPABILITIES;
import static dev.manifestlint.fact.cml.Unseen.Part.ENVIRONMENTS;
import static dev.manifestlint.fact.cml.Unseen.Part.EXPOSES;
import static dev.manifestlint.fact.cml.Unseen.Part.INSTANCES;
import static dev.manifestlint.fact.cml.Unseen.Part.OFFERS;
import static dev.manifestlint.fact.cml.Unseen.Part.PROGRAM;
import static dev.manifestlint.fact.cml.Unseen.Part.RUNNER;
import static dev.manifestlint.fact.cml.Unseen.Part.USES;

import dev.manifestlint.engine.platform.SdkShard;
import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.fact.cml.Section;
import dev.manifestlint.fact.cml.SuppliedBySdk;
import dev.manifestlint.fact.include.Include;

/**
 * What an include that could not be read may add to a manifest. For an SDK shard that is little, in any version of it,
 * so the rest of the manifest can still be checked in full.
 */
final class AbsentShards {
    private static final String LOG_SINK = "fuchsia.logger.LogSink";
    private static final String INSPECT_SINK = "fuchsia.inspect.InspectSink";
    private static final String DIAGNOSTICS = "diagnostics";
    private static final String TEST_SUITE = "fuchsia.test.Suite";
    private static final String DRIVER_COMPAT = "fuchsia.driver.compat.Service";

    private final Facts facts;
    private final Include include;

    private AbsentShards(Facts facts, Include include) {
        this.facts = facts;
        this.include = include;
    }

    static void allowFor(Include include, Facts facts) {
        SdkShard shard = include.wellKnown() ? SdkShard.named(include.path()) : null;
        if (shard == null) {
            facts.hideEverything();
        } else {
            new AbsentShards(facts, include).allowFor(shard);
        }
    }

    private void allowFor(SdkShard shard) {
        switch (shard) {
            case SYSLOG_CLIENT -> {
                uses(LOG_SINK);
                offersDiagnostics();
            }
            case INSPECT_CLIENT -> {
                uses(INSPECT_SINK);
                offersDiagnostics();
                provides(DIAGNOSTICS);
            }
            case SYSLOG_USE -> uses(LOG_SINK);
            case INSPECT_USE -> uses(INSPECT_SINK);
            case DIAGNOSTICS_OFFER -> offersDiagnostics();
            case ELF_STDIO -> facts.hide(USES, LOG_SINK);
            case LIBRARY_CLIENT -> routesLibraries();
            case DRIVER -> {
                routesLibraries();
                provides(DRIVER_COMPAT);
                facts.hide(RUNNER);
                facts.hide(PROGRAM);
            }
            case TEST_RUNNER -> {
                routesLibraries();
                provides(TEST_SUITE);
                facts.hide(RUNNER);
            }
            case REALM_BUILDER -> {
                facts.hide(INSTANCES, "realm_builder", "realm_builder_server");
                facts.hide(ENVIRONMENTS, "realm_builder_env");
                routesLibraries();
            }
            case TEST_REALM -> facts.hideEverything();
        }
    }

    private void uses(String protocol) {
        facts.hide(USES, protocol, DIAGNOSTICS);
        facts.add(new SuppliedBySdk(
                facts.manifest, include.span(), include.path(), Section.USE, CapabilityType.PROTOCOL, protocol));
    }

    private void offersDiagnostics() {
        facts.hide(OFFERS, DIAGNOSTICS, LOG_SINK, INSPECT_SINK);
        facts.add(new SuppliedBySdk(
                facts.manifest, include.span(), include.path(), Section.OFFER, CapabilityType.DICTIONARY, DIAGNOSTICS));
    }

    private void routesLibraries() {
        facts.hide(USES);
        facts.hide(
                OFFERS,
                DIAGNOSTICS,
                LOG_SINK,
                INSPECT_SINK,
                "fuchsia.tracing.provider.Registry",
                "fuchsia.sysmem.Allocator",
                "fuchsia.sysmem2.Allocator",
                "fuchsia.vulkan.loader.Loader");
    }

    private void provides(String name) {
        facts.hide(CAPABILITIES, name);
        facts.hide(EXPOSES, name);
    }
}
