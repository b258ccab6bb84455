package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What was written for a released rule holds for the findings that another rule has taken over from it. */
class SplitRulesTest extends CliTest {
    private static final String CHILD =
            "{ children: [ { name: 'b', url: 'fuchsia-pkg://example.com/b#meta/b.cml' } ] }";
    private static final String FINDING = "schema/absolute-url-names-source a.cml:1";

    @BeforeEach
    void writeManifest() {
        cli.write("a.cml", CHILD);
    }

    @Test
    void optionsThatNameTheOldRuleCoverTheNew() {
        assertThat(cli.findings("--select schema/url-names-source")).containsExactly("error " + FINDING);
        assertThat(cli.findings("--ignore schema/url-names-source")).isEmpty();
    }

    @Test
    void theOldRulesLevelHoldsUnlessTheNewHasItsOwn() {
        cli.write("manifest-lint.json5", "{ rules: { 'schema/url-names-source': 'note' } }");
        assertThat(cli.findings("")).containsExactly("note " + FINDING);
        cli.write(
                "manifest-lint.json5",
                "{ rules: { 'schema/url-names-source': 'note', 'schema/absolute-url-names-source': 'warning' } }");
        assertThat(cli.findings("")).containsExactly("warning " + FINDING);
    }

    @Test
    void aSuppressionOfTheOldRuleIsStillUsed() {
        cli.write("a.cml", "// manifest-lint: ignore-file schema/url-names-source -- generated\n" + CHILD);
        assertThat(cli.findings("")).isEmpty();
    }

    @Test
    void anOldBaselineStillAcceptsIt() {
        cli.write("base.json", """
                { "version": 1, "findings": [ { "path": "a.cml", "rule": "schema/url-names-source", "at": "children[b].url",
                  "message": "The URL of `b` names `meta/b.cml`, but a child is loaded from a compiled `.cm` file." } ] }
                """);
        assertThat(cli.findings("--baseline base.json")).isEmpty();
    }

    @Test
    void onlyWhatCompilesIsTaggedAsFailingAtRunTime() {
        cli.write("b.cml", "{ use: [ { directory: 'd', path: '/pkg/d', rights: [ 'r*' ] } ] }");
        assertThat(runtimeTags("current")).containsExactly(false, false);
        assertThat(runtimeTags("2021")).containsExactly(true, true);
    }

    private List<Boolean> runtimeTags(String dialect) {
        JsonNode run =
                cli.run("check --format sarif --dialect " + dialect).json().at("/runs/0");
        List<Boolean> tagged = new ArrayList<>();
        for (JsonNode result : run.get("results")) {
            tagged.add(run.at("/tool/driver/rules/" + result.get("ruleIndex") + "/properties/tags")
                    .toString()
                    .contains("runtime"));
        }
        return tagged;
    }
}
