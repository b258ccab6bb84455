package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BaselineTest extends CliTest {
    @BeforeEach
    void acceptTwoFindings() {
        cli.write("a.cml", "{ use: [ { protocol: 'x.P', x: 1 } ] }");
        cli.write("b.cml", BAD);
        assertThat(cli.run("check --write-baseline base.json").exit()).isZero();
    }

    @Test
    void anUnusedOfferKeepsItsIdentityWhenItsMessageNamesWhatWasMeant() {
        Cli other = Cli.inScratchFolder();
        other.write("app.cml", "{ use: [ { protocol: 'example.Ecoh' } ] }");
        other.write(
                "realm.cml",
                "{ children: [ { name: 'app', url: '#meta/app.cm' } ], offer: [ { protocol: 'example.Echo', from: 'parent', to: '#app' } ] }");
        other.run("check --select routing/unused-offer --write-baseline b.json");
        JsonNode entry = Cli.parse(other.read("b.json")).at("/findings/0");
        assertThat(entry.get("message").asText()).contains("example.Ecoh");
        assertThat(entry.get("subjects").toString())
                .contains("example.Echo", "#app", "app.cml")
                .doesNotContain("Ecoh");
    }

    @Test
    void isSortedWithALineForEachEntry() {
        assertThat(cli.read("base.json").lines().map(line -> line.replaceFirst(", \"message.*", "")))
                .containsExactly(
                        "{",
                        "  \"version\": 1,",
                        "  \"findings\": [",
                        "    {\"path\": \"a.cml\", \"rule\": \"schema/unknown-key\", \"at\": \"use[x.P].x\"",
                        "    {\"path\": \"b.cml\", \"rule\": \"schema/unknown-key\", \"at\": \"childs\"",
                        "  ]",
                        "}");
    }

    @Test
    void onlyANewFindingFailsHoweverTheOldOnesMove() {
        cli.write("a.cml", "{\n use: [\n { protocol: 'x.New', x: 1 },\n { \"x\": 1, \"protocol\": \"x.P\" } ] }");
        assertThat(cli.findings("--baseline base.json")).containsExactly("error schema/unknown-key a.cml:3");
        assertThat(cli.run("check --baseline base.json --format sarif").json().at("/runs/0/results"))
                .hasSize(1);
    }

    @Test
    void anEntryIsStaleOnlyIfTheRunCouldHaveFoundIt() throws IOException {
        Files.delete(cli.root.resolve("b.cml"));
        assertThat(cli.findings("--baseline base.json"))
                .containsExactly("note schema/stale-baseline-entry base.json:5");
        assertThat(cli.findings("--baseline base.json a.cml")).isEmpty();
        assertThat(cli.findings("--baseline base.json --ignore schema/unknown-key"))
                .isEmpty();
    }

    @Test
    void rewritingKeepsReasonsAndTheEntriesOfOtherFiles() {
        String annotated = cli.read("base.json").replace("\"},", "\", \"reason\": \"Soon.\"},");
        cli.write("base.json", annotated);
        cli.run("check --write-baseline base.json a.cml");
        assertThat(cli.read("base.json")).contains("Soon.").isEqualTo(annotated);
    }

    @Test
    void theConfigurationCanNameIt() {
        cli.write("manifest-lint.json5", "{ baseline: 'base.json' }");
        assertThat(cli.run("check").out()).startsWith("Checked 2 files: no findings. 2 suppressed or baselined.\n");
    }

    @Test
    void anythingElseIsRefusedAndLeftAlone() {
        cli.write("later.json", "{ \"version\": 2 }");
        assertThat(failure("check --baseline later.json")).contains("version 2", "upgrade");
        assertThat(failure("check --baseline absent.json")).contains("absent.json", "no such file");
        assertThat(failure("check --write-baseline b.cml")).contains("b.cml:1");
        assertThat(cli.read("b.cml")).isEqualTo(BAD);
    }
}
