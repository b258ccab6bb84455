package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.manifestlint.engine.review.Identity;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A finding that is shown at the include of an SDK shard is still known by its place in the shard. */
class SdkShardFindingsTest extends CliTest {
    private static final String SHARD = "sdk/lib/vulkan/client.shard.cml";
    private static final String USE = "{ use: [ { protocol: 'x.Gpu' } ] }";
    private static final String RULE = "routing/not-in-test-realm";

    /** The facet has a note of its own. */
    private List<String> findings(String arguments) {
        return cli.findings(arguments + " --ignore schema/restricted-feature");
    }

    @BeforeEach
    void writeTwoTests() {
        cli.write(SHARD, USE);
        for (String test : List.of("a.cml", "b.cml")) {
            cli.write(
                    test,
                    "{\n include: [ 'vulkan/client.shard.cml' ],\n facets: { 'fuchsia.test': { type: 'hermetic' } } }");
        }
    }

    @Test
    void eachIncluderHasTheFinding() {
        assertThat(findings("")).containsExactly("warning " + RULE + " a.cml:2", "warning " + RULE + " b.cml:2");
        assertThat(findings("b.cml")).containsExactly("warning " + RULE + " b.cml:2");
    }

    @Test
    void aBaselineEntryForTheShardStillMatches() {
        cli.write(
                "old.json",
                "{ version: 1, findings: [ { path: '" + SHARD + "', rule: '" + RULE + "', at: 'use[x.Gpu].protocol',"
                        + " message: 'The test realm `hermetic` does not offer the protocol `x.Gpu`.' } ] }");
        assertThat(findings("--baseline old.json")).isEmpty();
    }

    @Test
    void aNewBaselineAcceptsOnlyTheIncludersThatItSaw() {
        cli.run("check a.cml --write-baseline new.json");
        assertThat(findings("--baseline new.json")).containsExactly("warning " + RULE + " b.cml:2");
    }

    @Test
    void aCommentOrAnIgnoreForTheShardStillHidesIt() {
        cli.write(SHARD, USE + " // manifest-lint: ignore " + RULE + " -- launched by hand");
        assertThat(findings("")).isEmpty();
        cli.write(SHARD, USE);
        cli.write("manifest-lint.json5", "{ ignore: [ { paths: 'sdk/', rules: 'routing', reason: 'Not ours.' } ] }");
        assertThat(findings("")).isEmpty();
    }

    @Test
    void theFingerprintIsThatOfThePlaceInTheShard() {
        String digest = new Identity(SHARD, RULE, "use[x.Gpu].protocol", "hermetic x.Gpu").digest();
        assertThat(cli.run("check --format sarif").out()).contains(digest + ":1");
    }
}
