package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * {@code bin/manifest-lint-changes}, started by the real git. A stand-in for the launcher records the arguments and the
 * index that it is given, and the check is then run in this process.
 */
class HookTest extends CliTest {
    private static final List<String> MANIFESTS = List.of("a.cml", "b.cml", "sub/c.cml", "sub/d.cml");
    private static final List<String> SHARDS = List.of("s.shard.cml", "sub/common.inc", "odd.md");
    private static final List<String> OTHERS = List.of("main.cc", "sub/notes.md");
    private static final List<String> FILES =
            Stream.of(MANIFESTS, SHARDS, OTHERS).flatMap(List::stream).toList();
    private static final String FIXABLE = "{ environments: [ { name: 'e', extend: 'realm' } ] }\n";
    private static final String FIXED = FIXABLE.replace("extend", "extends");

    private void shell(String script) throws Exception {
        Git.shell(cli.root, script);
    }

    @BeforeEach
    void installHook() throws Exception {
        cli.write("manifest-lint.json5", "{ include_paths: [ '.' ] }");
        Git.start(cli.root);
        cli.write(".git/hooks/pre-commit", new Cli(Cli.PROJECT_ROOT).read("bin/manifest-lint-changes"));
        cli.write(".git/hooks/manifest-lint", """
                #!/bin/sh
                printf %s "$*" > .git/arguments
                cp "${GIT_INDEX_FILE:-.git/index}" .git/given-index
                exit 1
                """);
        shell("chmod +x .git/hooks/*");
    }

    /** Runs a command that starts the hook. Null if the hook let it through without a check. */
    private Cli.@Nullable Result hook(String command) throws Exception {
        shell("rm -f .git/arguments; " + command + " || test -e .git/arguments");
        if (!Files.exists(cli.root.resolve(".git/arguments"))) {
            return null;
        }
        cli.environment.put("GIT_INDEX_FILE", ".git/given-index");
        return cli.run(cli.read(".git/arguments"));
    }

    /** Each finding as its path, a tab, and the rest without its place. */
    private static List<String> findingsOf(Cli.Result result) {
        List<String> findings = new ArrayList<>();
        result.json()
                .get("findings")
                .forEach(each -> findings.add(each.get("path").asText() + "\t"
                        + each.get("level").asText() + " " + each.get("message").asText()));
        return findings;
    }

    /** The oracle: a whole check of a copy of the commit, which asks git nothing. */
    private static List<String> wholeCheckOfHead(Cli repository, Path copy) throws Exception {
        Git.shell(repository.root, "mkdir '%s'; git archive HEAD | tar -x -C '%s'".formatted(copy, copy));
        return findingsOf(new Cli(copy).run("check --format json --source-root ."));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void aCommitIsJudgedAsAWholeCheckOfItWouldBe(int seed, @TempDir Path copies) throws Exception {
        Random random = new Random(seed);
        shell("git config core.splitIndex " + (seed % 2 == 1));
        FILES.forEach(file -> cli.write(file, textFor(file, random)));
        shell("git add -A; git commit -qn -m all");
        List<String> before = wholeCheckOfHead(cli, copies.resolve("first"));
        Set<Boolean> verdicts = new HashSet<>();
        for (int round = 0; round < 12; round++) {
            for (int step = random.nextInt(4); step >= 0; step--) {
                disturb(random);
            }
            shell("git ls-files > .git/tracked");
            String commit = pick(List.of("git", "git --literal-pathspecs", "git --glob-pathspecs"), random)
                    + " commit -q --allow-empty -m next "
                    + pick(
                            List.of(
                                    "",
                                    "",
                                    "-a",
                                    pick(cli.read(".git/tracked").lines().toList(), random)),
                            random);
            String story = "round " + round + ": " + commit;
            Cli.Result verdict = hook(commit);
            List<String> staged = null;
            if (verdict != null) {
                assertThat(verdict.exit()).as(story + verdict.err()).isLessThan(2);
                staged = findingsOf(cli.run("check --staged --format json"));
                shell(commit + " --no-verify");
            }
            List<String> after = wholeCheckOfHead(cli, copies.resolve("round" + round));
            assertThat(staged == null ? before : staged).as(story).isEqualTo(after);
            assertThat(findingsOf(cli.run("check --at HEAD --format json")))
                    .as(story)
                    .isEqualTo(after);

            // A finding that only changed its file is old or new, according to whether that was a rename.
            boolean failed = verdict != null && verdict.exit() == 1;
            if (failed) {
                assertThat(addedErrors(before, after, finding -> finding))
                        .as(story)
                        .isNotEmpty();
            } else {
                assertThat(addedErrors(before, after, finding -> finding.substring(finding.indexOf('\t'))))
                        .as(story)
                        .isEmpty();
            }
            assertThat(cli.run("check --at HEAD --since HEAD~").exit())
                    .as(story)
                    .isEqualTo(failed ? 1 : 0);
            verdicts.add(failed);
            before = after;
        }
        assertThat(verdicts).containsExactlyInAnyOrder(true, false);
    }

    private static List<String> addedErrors(List<String> before, List<String> after, UnaryOperator<String> key) {
        List<String> added = new ArrayList<>(after.stream().map(key).toList());
        before.stream().map(key).forEach(added::remove);
        added.removeIf(finding -> !finding.contains("\terror "));
        return added;
    }

    private void disturb(Random random) throws Exception {
        String file = pick(FILES, random);
        if (random.nextInt(3) > 0) {
            cli.write(file, textFor(file, random));
            shell(pick(List.of("git add ", "git add ", "git add -N ", ": "), random) + file);
        } else {
            String command = pick(
                    List.of(
                            "git rm -qf %s",
                            "git rm -qf --cached %s",
                            "rm %s",
                            "git reset -q -- %s",
                            "git mv %s " + pick(MANIFESTS, random)),
                    random);
            // It may not apply to that file just now.
            shell(command.formatted(file) + " || true");
        }
    }

    private static String textFor(String file, Random random) {
        List<String> members = new ArrayList<>();
        if (MANIFESTS.contains(file)) {
            members.add(pick(
                    List.of(
                            "include: [ '//" + pick(SHARDS, random) + "' ]",
                            "children: [ { name: 'd', url: '#meta/d.cm' } ]",
                            "use: [ { protocol: 'x.Time' } ]"),
                    random));
        }
        if (random.nextInt(3) == 0) {
            members.add("wrong" + random.nextInt(1000) + ": 1");
        }
        return "// " + random.nextInt(1000) + "\n{ " + String.join(", ", members) + " }\n";
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    @Test
    void itStartsNoCheckForSourceCodeThatNoManifestMentions() throws Exception {
        cli.write("p.fini", "data/a=sub/logo.png\n");
        shell("git add -A; git commit -qn -m package");
        cli.write("main.cc", "int main() {}");
        assertThat(hook("git add -A; git commit -qm code")).isNull();
        cli.write("sub/logo.png", "");
        assertThat(hook("git add -A; git commit -qm picture")).isNotNull();
    }

    @Test
    void itChecksAShardThatOnlyAnotherOddlyNamedShardIncludes() throws Exception {
        cli.write("a.cml", "{ include: [\n // It's [common].\n '//s.shard.cml' ] }");
        cli.write("s.shard.cml", "{}");
        cli.write("common.inc", "{ include: [ '//inner.txt' ] }");
        cli.write("inner.txt", "{}");
        shell("git add -A; git commit -qn -m shards");
        assertThat(hook("echo '{ }' > inner.txt; git commit -qam unused")).isNull();
        cli.write("s.shard.cml", "{ include: [\n // It's [common].\n '//common.inc' ] }");
        shell("git commit -qnam included; echo '{ uses: [] }' > inner.txt");
        assertThat(hook("git commit -qam broken").exit()).isEqualTo(1);
    }

    @Test
    void itChecksWhenAFileThatItsOptionsNameHasChanged() throws Exception {
        shell("echo '{ ]' > lint.txt; git add -A");
        assertThat(hook(".git/hooks/pre-commit --fail-on note")).isNull();
        assertThat(hook(".git/hooks/pre-commit --config lint.txt").exit()).isEqualTo(2);
    }

    @Test
    void aPushOfAnotherBranchIsJudgedByThatBranch() throws Exception {
        shell(
                "git checkout -qb topic; echo '{ uses: [] }' > bad.cml; git add -A; git commit -qn -m bad; git checkout -q main");
        assertThat(hook("PRE_COMMIT_FROM_REF=main PRE_COMMIT_TO_REF=topic .git/hooks/pre-commit")
                        .exit())
                .isEqualTo(1);
        assertThat(hook("PRE_COMMIT_LOCAL_BRANCH=refs/heads/topic .git/hooks/pre-commit")
                        .exit())
                .isEqualTo(1);
        assertThat(hook("PRE_COMMIT_FROM_REF=topic PRE_COMMIT_TO_REF=main .git/hooks/pre-commit"))
                .isNull();
    }

    @Test
    void theStagedConfigurationCountsAndOneThatIsNamedNeedNotBeStaged() throws Exception {
        shell(
                "echo '{ uses: [] }' > bad.cml; git add -A; echo '{ exclude: [ \"bad.cml\" ] }' | tee local.json5 > manifest-lint.json5");
        assertThat(cli.run("check --staged --since HEAD").exit()).isEqualTo(1);
        assertThat(cli.run("check --staged --since HEAD --config local.json5").exit())
                .isZero();
    }

    @Test
    void aFixGoesToTheWorkTreeUnlessThatHasOtherEdits() throws Exception {
        cli.write("a.cml", FIXABLE);
        cli.write("b.cml", FIXABLE);
        shell("git add -A; echo '// Not staged.' >> b.cml");
        Cli.Result result = hook(".git/hooks/pre-commit --fix --fail-on warning");
        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.err())
                .contains("did not change b.cml: the work tree has another version", "in 1 file", "git add");
        assertThat(cli.read("a.cml")).isEqualTo(FIXED);
        assertThat(cli.read("b.cml")).isEqualTo(FIXABLE + "// Not staged.\n");
        assertThat(hook("git rm -qf b.cml; git add a.cml; .git/hooks/pre-commit --fix --fail-on warning")
                        .exit())
                .isZero();
    }
}
