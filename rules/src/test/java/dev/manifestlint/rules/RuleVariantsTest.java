package dev.manifestlint.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.rule.FiredRules;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.engine.rule.RuleDescription;
import dev.manifestlint.finding.Finding;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every DRL rule needs an example: each variant of an id, and each rule that only derives facts. */
class RuleVariantsTest {
    /** Only the {@code route} command asks about one entry, and {@code RouteInquiryTest} runs that. */
    private static final String INQUIRY = "routes: an inquiry starts a route";

    @TempDir
    Path folder;

    @Test
    void everyDrlRuleIsFiredByAnExampleOrACase() throws IOException, ReflectiveOperationException {
        FiredRules rules = new FiredRules();
        assertThat(rules.silent()).contains("cmx: schema/cmx-program: both");

        for (RuleDescription rule : rules.book().catalog().all()) {
            RuleExamplesTest.write(folder, rule, rule.bad()).findings(rule.options(), rules.book());
        }
        for (Fixture fixture : Fixture.all()) {
            Scratch project = fixture.writeUnder(folder);
            for (Dialect dialect : fixture.dialects()) {
                project.findings(fixture.options() + " --dialect " + dialect.id(), rules.book());
            }
        }
        checkGeneratedCases(rules.book());

        List<String> silent =
                rules.silent().stream().filter(name -> !name.equals(INQUIRY)).toList();
        assertThat(silent)
                .withFailMessage("Add a case to fixtures/cases that fires:%n%s", String.join("\n", silent))
                .isEmpty();
    }

    /** Cases that are too long to write out, or are not text. */
    private void checkGeneratedCases(RuleBook rules) {
        assertThat(messages(includeChain(101), "a.cml", rules, "schema/unusable-include"))
                .singleElement()
                .asString()
                .contains("deeper");
        assertThat(messages(includeChain(99), "a.cml", rules, "schema/unusable-include"))
                .isEmpty();

        assertThat(messages(stream(101), "--dialect 2021", rules, "routing/unloadable-event"))
                .singleElement()
                .asString()
                .contains("only 100");
        assertThat(messages(stream(100), "--dialect 2021", rules, "routing/unloadable-event"))
                .isEmpty();

        assertThat(messages(image("other/rules.mk"), "image", rules, "schema/image-content"))
                .singleElement()
                .asString()
                .contains("not in the image");
        assertThat(messages(image("src/rules.mk"), "image", rules, "schema/image-content"))
                .isEmpty();
    }

    private static List<String> messages(Scratch project, String options, RuleBook rules, String id) {
        return project.findings(options, rules).stream()
                .filter(finding -> finding.ruleId().equals(id))
                .map(Finding::message)
                .toList();
    }

    private Scratch includeChain(int shards) {
        Scratch project = new Scratch(folder);
        for (int i = 0; i < shards; i++) {
            project.write(i == 0 ? "a.cml" : i + ".shard.cml", "{ include: [ '//" + (i + 1) + ".shard.cml' ] }");
        }
        project.write(shards + ".shard.cml", "{}");
        return project;
    }

    private Scratch stream(int subscriptions) {
        List<String> events =
                IntStream.range(0, subscriptions).mapToObj(i -> "'e" + i + "'").toList();
        Scratch project = new Scratch(folder);
        project.write(
                "a.cml",
                "{ use: [ { event: " + events + ", from: 'parent' }, { event_stream: 'all', subscriptions: "
                        + events.stream().map(name -> "{ event: " + name + " }").toList() + " } ] }");
        return project;
    }

    private Scratch image(String file) {
        Scratch project =
                RuleExamplesTest.write(folder, Scratch.PRELOADED.catalog().get("schema/image-content"), List.of());
        project.write(
                "image/layer.tar",
                Tars.of(".manifest.json {\"schema\": \"1.0\", \"name\": \"make\", \"sourceDir\": \"src\"}", file));
        return project;
    }
}
