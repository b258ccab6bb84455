package dev.manifestlint.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.manifestlint.cli.FrozenCase.Alert;
import dev.manifestlint.cli.FrozenCase.Input;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.engine.rule.RuleDescription;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Records this build as a release. It runs only when asked to, as {@code docs/compatibility.md} describes. */
class ReleaseRecorder {
    private final List<String> frozen = new ArrayList<>();

    @Test
    @EnabledIfSystemProperty(named = "record", matches = ".+")
    void record() throws Exception {
        Release release = new Release(System.getProperty("record"));
        Files.writeString(
                release.file("api.txt"),
                new ApiSignatures(Files.readString(Cli.PROJECT_ROOT.resolve("docs/custom-rules.md"))).text());
        Files.writeString(
                release.file("project/audit.json"),
                release.project().run("audit --format json").out());
        Files.write(release.file("surface.txt"), Surface.of(release.project()));
        Files.write(release.file("policy-findings.txt"), ReleasedSurfaceTest.policyFindings(release.project()));
        Files.write(release.file("configured-findings.txt"), StoredFilesTest.configuredFindings(release.project()));
        freezeExamples();
        freezeCases();
        Files.write(release.file("findings.jsonl"), frozen);
    }

    private void freezeExamples() throws IOException {
        for (RuleDescription rule : new RuleBook().catalog().all()) {
            // A baseline cannot accept a finding about itself.
            if (!rule.id().equals("schema/stale-baseline-entry")) {
                List<Input> files = Stream.concat(rule.given().stream(), rule.bad().stream())
                        .map(file -> new Input(file.path(), file.encoding(), file.text()))
                        .toList();
                freeze(rule.id(), files, rule.options());
            }
        }
    }

    private void freezeCases() throws IOException {
        try (Stream<Path> files = Files.list(Cli.PROJECT_ROOT.resolve("fixtures/cases"))) {
            for (Path file : files.filter(each -> each.toString().endsWith(".txt"))
                    .sorted()
                    .toList()) {
                String[] cases =
                        Files.readString(file).replaceAll(" *//~ .*", "").split("(?m)^### ", -1);
                for (int i = 1; i < cases.length; i++) {
                    String[] parts = cases[i].split("(?m)^>>> ", -1);
                    List<Input> inputs = Arrays.stream(parts)
                            .skip(1)
                            .map(part -> (part.stripTrailing() + "\n").split("\n", 2))
                            .map(part -> new Input(part[0], "UTF-8", part[1]))
                            .toList();
                    String[] options = parts[0].split("\noptions: ", 2);
                    freeze(firstLineOf(parts[0]), inputs, options.length > 1 ? firstLineOf(options[1]) : "");
                }
            }
        }
    }

    private static String firstLineOf(String text) {
        return text.substring(0, text.indexOf('\n'));
    }

    /** Keeps a run in each dialect that gives a finding which the dialects before it do not. */
    private void freeze(String title, List<Input> files, String options) throws IOException {
        FrozenCase frozenCase = new FrozenCase(title, files, new ArrayList<>());
        Cli project = frozenCase.write();
        Set<Alert> seen = new HashSet<>();
        for (String dialect : List.of("any", "current", "2021")) {
            String all = ("--dialect " + dialect + " " + options.replaceFirst("--dialect \\w+", "")).strip();
            List<Alert> alerts = FrozenCase.alertsOf(project, all);
            if (seen.addAll(alerts)) {
                project.run("check --write-baseline written.json " + all);
                JsonNode baseline = Cli.parse(project.read("written.json"));
                Files.delete(project.root.resolve("written.json"));
                frozenCase.runs().add(new FrozenCase.Run(all, baseline, alerts));
            }
        }
        if (!seen.isEmpty()) {
            frozen.add(new ObjectMapper().writeValueAsString(frozenCase));
        }
    }
}
