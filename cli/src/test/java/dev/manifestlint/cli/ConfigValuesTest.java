package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Files of config values, and the build's demands, in the commands. */
class ConfigValuesTest extends CliTest {
    static final String BUILD = """
            import("//build/components.gni")
            fuchsia_component_manifest("m") { manifest = "oven.cml" }
            fuchsia_structured_config_values("v") { cm_label = ":m" values_source = "defaults.json5" }
            """;
    static final String OVEN = "{ config: { heat: { type: '%s' } } }";

    @BeforeEach
    void writeFittingValues() {
        cli.write("BUILD.gn", BUILD);
        cli.write("oven.cml", OVEN.formatted("uint16"));
        cli.write("defaults.json5", "{ heat: 300 }");
    }

    private void commit() throws Exception {
        Git.shell(cli.root, "rm -rf .git; git init -q -b main; git add -A; git commit -qm start");
    }

    @Test
    void eitherFileAloneShowsAMismatch() {
        cli.write("oven.cml", OVEN.formatted("uint8"));
        assertThat(cli.findings("defaults.json5")).containsExactly("error schema/config-value defaults.json5:1");
        assertThat(cli.findings("oven.cml")).containsExactly("error schema/config-value defaults.json5:1");
    }

    @Test
    void sinceSeesAnEditToEitherFileAndStaysNarrowOtherwise() throws Exception {
        cli.write("other.cml", "{}");
        commit();
        cli.write("defaults.json5", "{ heat: true }");
        assertThat(cli.findings("--since HEAD")).containsExactly("error schema/config-value defaults.json5:1");
        cli.write("defaults.json5", "{ heat: 300 }");
        cli.write("other.cml", "{ facets: {} }");
        assertThat(cli.run("check --since HEAD").out()).startsWith("Checked 1 file");
        cli.write("oven.cml", OVEN.formatted("uint8"));
        assertThat(cli.findings("--since HEAD")).containsExactly("error schema/config-value defaults.json5:1");
    }

    @Test
    void aSuppressionWorksUntilTheManifestMakesItUnused() throws Exception {
        cli.write("oven.cml", OVEN.formatted("uint8"));
        cli.write("defaults.json5", "{\n// manifest-lint: ignore schema/config-value -- soon wider\nheat: 300 }");
        assertThat(cli.findings("")).isEmpty();
        commit();
        cli.write("oven.cml", OVEN.formatted("uint16"));
        assertThat(cli.findings("--since HEAD")).containsExactly("warning schema/unused-suppression defaults.json5:2");
    }

    @Test
    void sinceSeesTheDefaultOfferChange() throws Exception {
        String shard = "sdk/lib/syslog/offer.shard.cml";
        cli.write(shard, "{}");
        cli.write(
                "oven.cml",
                "{ config: { heat: { type: 'uint16' } }, collections: [ { name: 'c', durability: 'transient' } ] }");
        commit();
        cli.write(shard, "{ offer: [ { dictionary: 'diagnostics', from: 'parent', to: 'all' } ] }");
        assertThat(cli.findings("--since HEAD")).containsExactly("error schema/required-offer oven.cml:1");
    }
}
