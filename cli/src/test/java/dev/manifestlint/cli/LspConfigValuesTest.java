package dev.manifestlint.cli;

import org.junit.jupiter.api.Test;

/** Files of config values in the editor. */
class LspConfigValuesTest extends LspCase {
    @Test
    void unsavedValuesAreCheckedAndOtherJson5IsNot() {
        client.files.write("BUILD.gn", ConfigValuesTest.BUILD);
        client.files.write("oven.cml", ConfigValuesTest.OVEN.formatted("uint8"));
        client.files.write("defaults.json5", "{ heat: 200 }");
        client.files.write("other.json5", "{}");
        client.start(LspClient.MODERN);
        client.type("other.json5", "{ broken");
        client.type("defaults.json5", "{ heat: 300 }");
        client.awaitFindings("schema/config-value defaults.json5:1");
        client.type("defaults.json5", "{ heat: 30 }");
        client.awaitFindings();
    }
}
