package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.manifestlint.engine.rule.RuleBook;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class HookArgumentsTest {
    private final Terminal terminal = Terminal.ofProcess();
    private final RuleBook rules = new RuleBook();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "check",
                "check a.cml b.cmx",
                "check --since HEAD",
                "check --since main src",
                "check --since HEAD --no-untracked",
                "check --since HEAD --no-untracked src lib"
            })
    void readsAHooksCommandAsTheParserDoes(String line) {
        CommandLine.ParseResult parsed =
                Arguments.commandLine("check", terminal, rules).parseArgs(line.split(" "));
        CheckCommand expected = (CheckCommand) parsed.subcommand().commandSpec().userObject();

        CheckCommand read = HookArguments.parse(line.split(" "), terminal, rules);

        assertThat(read.since).isEqualTo(expected.since);
        assertThat(read.noUntracked).isEqualTo(expected.noUntracked);
        assertThat(read.paths).isEqualTo(expected.paths);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "format a.cml",
                "check --since",
                "check --since --fix",
                "check --no-untracked",
                "check a.cml --since HEAD",
                "check --since HEAD --no-untracked --fix"
            })
    void leavesEveryOtherToTheParser(String line) {
        assertThat(HookArguments.parse(line.split(" "), terminal, rules)).isNull();
    }
}
