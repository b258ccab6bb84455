package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.manifestlint.engine.input.InputKinds;
import dev.manifestlint.source.Format;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** {@code check --since}, on repositories that the real git made. */
class SinceTest extends CliTest {
    private static final String FAULTY = "{\n  program: { runner: 'elf', binary: 'bin/old' },\n  childs: [],\n}\n";
    private static final String REALM = "{ children: [ { name: 'app', url: 'fuchsia-pkg://h/p#meta/app.cm' } ],\n%s }";
    private static final String OFFER = "offer: [ { protocol: 'x.Time', from: 'parent', to: [ '#app' ] } ]";

    private void shell(String script) throws Exception {
        Git.shell(cli.root, script);
    }

    private void commit() throws Exception {
        shell("git add -A; git commit -qm change");
    }

    /** The new findings. The concise report, which may check fewer files, must agree with the whole one. */
    private static List<String> since(Cli where, String arguments) {
        List<String> whole = where.findings("--since " + arguments);
        assertThat(where.run("check --format concise --since " + arguments)
                        .out()
                        .lines()
                        .map(line -> line.replaceFirst("(.*?:\\d+):\\d+: (\\w+)\\[(.*?)].*", "$2 $3 $1")))
                .containsExactlyElementsOf(whole);
        return whole;
    }

    @BeforeEach
    void commitAProjectWithOneError() throws Exception {
        cli.write("old/old.cml", FAULTY);
        cli.write("realm.cml", REALM.formatted(OFFER));
        cli.write("meta/app.cml", "{ use: [ { protocol: 'x.Time' } ] }");
        shell("rm -rf .git; git init -q -b main");
        commit();
    }

    @Test
    void anOldErrorIsListedAsSilencedAndFailsNothing() {
        cli.write("old/old.cml", "// Moved down.\n" + FAULTY);
        Cli.Result result = cli.run("check --since HEAD --format json");
        assertThat(result.exit()).isZero();
        assertThat(result.json().findValuesAsText("silencedBy")).containsExactly("since");
        assertThat(cli.run("check --since HEAD").out())
                .isEqualTo("Checked 1 file: no new findings. 1 already there.\n");
    }

    @Test
    void aFurtherMistakeBesideAnOldOneIsNew() {
        cli.write("old/old.cml", FAULTY.replace("childs: [],", "childs: [],\n  uses: [],"));
        assertThat(since(cli, "HEAD")).containsExactly("error schema/unknown-key old/old.cml:4");
        assertThat(cli.run("check --since HEAD").exit()).isEqualTo(1);
    }

    @Test
    void aFindingIsNewIfItsRuleRaisesItsLevel() throws Exception {
        String use = "{ use: [ { protocol: 'x.Time', availability: '%s' } ] }";
        cli.write("realm.cml", REALM.formatted(""));
        cli.write("meta/app.cml", use.formatted("optional"));
        commit();
        assertThat(cli.findings("realm.cml")).singleElement().asString().doesNotStartWith("error");
        cli.write("manifest-lint.json5", "{ rules: { routing: 'error' } }");
        assertThat(since(cli, "HEAD")).isEmpty();

        shell("rm manifest-lint.json5");
        cli.write("meta/app.cml", use.formatted("required"));
        assertThat(since(cli, "HEAD")).containsExactly("error routing/not-offered realm.cml:1");
        commit();
        cli.write("meta/app.cml", use.formatted("optional"));
        assertThat(since(cli, "HEAD")).isEmpty();
    }

    @Test
    void anEditThatChangesNoFindingLeavesTheFamilyUnchecked() {
        cli.write("meta/app.cml", "{ use: [ { protocol: 'x.Time', availability: 'optional' } ] }");
        assertThat(cli.run("check --since HEAD").out()).startsWith("Checked 1 file: no new findings.");
    }

    @Test
    void impactComparesTwoRevisionsWhateverIsOnDisk() throws Exception {
        shell("git checkout -qb topic");
        cli.write("a.cmx", "{ \"program\": { \"binary\": \"a\" }, \"sandbox\": { \"features\": [ \"hub\" ] } }");
        commit();
        shell("git checkout -q main");
        for (String range : List.of("main..topic", "main...topic", "..topic")) {
            assertThat(cli.run("impact --fail-on-gain " + range).exit())
                    .as(range)
                    .isEqualTo(1);
        }
        assertThat(cli.run("impact --fail-on-gain topic..").exit()).isZero();
    }

    @Test
    void aRemovedOfferIsSeen() {
        cli.write("realm.cml", REALM.formatted(""));
        assertThat(since(cli, "HEAD")).containsExactly("error routing/not-offered realm.cml:1");
    }

    @Test
    void aDeletedOrRenamedShardIsSeenInItsIncluder() throws Exception {
        cli.write("meta/app.cml", "{ include: [ 'time.shard.cml' ] }");
        cli.write("time.shard.cml", "{ use: [ { protocol: 'x.Time' } ] }");
        commit();
        shell("git mv time.shard.cml clock.shard.cml");
        assertThat(since(cli, "HEAD --include-path .")).contains("error schema/missing-include meta/app.cml:1");
        shell("git rm -qf clock.shard.cml");
        assertThat(since(cli, "HEAD --include-path .")).contains("error schema/missing-include meta/app.cml:1");
    }

    @Test
    void anEditedBuildFileIsSeen() throws Exception {
        String build =
                "fuchsia_component(\"app\") { manifest = \"meta/%s.cml\" }\nfuchsia_package(\"p\") { deps = [ \":app\" ] }";
        cli.write("meta/greedy.cml", "{ use: [ { protocol: [ 'x.Time', 'x.Power' ] } ] }");
        cli.write("BUILD.gn", build.formatted("app"));
        commit();
        cli.write("BUILD.gn", build.formatted("greedy"));
        assertThat(since(cli, "HEAD"))
                .containsExactly("note schema/unused-manifest meta/app.cml:1", "error routing/not-offered realm.cml:1");
    }

    @Test
    void eachSideHasItsOwnConfiguration() throws Exception {
        cli.write("manifest-lint.json5", "{ exclude: [ 'old/' ] }");
        commit();
        cli.write("manifest-lint.json5", "{}");
        assertThat(since(cli, "HEAD")).containsExactly("error schema/unknown-key old/old.cml:3");
    }

    @Test
    void mendingTheConfigurationMakesNothingNew() throws Exception {
        cli.write("manifest-lint.json5", "{ exclud: [] }");
        commit();
        cli.write("manifest-lint.json5", "{ exclude: [] }");
        assertThat(since(cli, "HEAD")).isEmpty();
    }

    @Test
    void aRenamedFileKeepsItsOldFindingsButACopyDoesNot() throws Exception {
        shell("mv old moved; echo '// Moved.' >> moved/old.cml");
        assertThat(since(cli, "HEAD")).isEmpty();
        assertThat(since(cli, "HEAD moved/old.cml")).isEmpty();
        shell("git checkout -q old");
        assertThat(since(cli, "HEAD")).containsExactly("error schema/unknown-key moved/old.cml:3");
    }

    @Test
    void untrackedFilesCountUnlessTheyAreLeftOut() throws Exception {
        cli.write("new/staged.cml", "{ uses: [] }");
        shell("git add new");
        cli.write("new/draft.cml", "{ offers: [] }");
        assertThat(since(cli, "HEAD")).hasSize(2);
        assertThat(since(cli, "HEAD --no-untracked")).containsExactly("error schema/unknown-key new/staged.cml:1");
    }

    @Test
    void aBranchIsComparedWithWhereItStarted() throws Exception {
        shell("git rm -q old/old.cml; git commit -qm mend; git checkout -qb topic HEAD~");
        cli.write("new.cml", "{ uses: [] }");
        commit();
        assertThat(since(cli, "main")).containsExactly("error schema/unknown-key new.cml:1");
    }

    @Test
    void duringAMergeOnlyWhatNeitherSideHadIsNew() throws Exception {
        shell("git checkout -qb topic; echo '{ uses: [] }' > theirs.cml; echo '{}' > both.cml");
        commit();
        shell("git checkout -q main; echo '{ }' > both.cml");
        commit();
        shell("git merge topic || true; echo '{ offers: [] }' > both.cml");
        assertThat(since(cli, "HEAD")).containsExactly("error schema/unknown-key both.cml:1");
    }

    @Test
    void aSubmoduleIsComparedWithItsEarlierCommit() throws Exception {
        cli.write("lib/old.cml", FAULTY);
        cli.write("lib/a.cml", "{}");
        Git.start(cli.root.resolve("lib"));
        shell("git add lib");
        assertThat(since(cli, "HEAD --staged")).containsExactly("error schema/unknown-key lib/old.cml:3");
        commit();
        cli.write("lib/a.cml", "{ uses: [] }");
        shell("git -C lib commit -qam roll; git add lib");
        assertThat(since(cli, "HEAD --staged")).containsExactly("error schema/unknown-key lib/a.cml:1");
        commit();
        assertThat(since(cli, "HEAD")).isEmpty();
        assertThat(since(cli, "HEAD~ --at HEAD")).containsExactly("error schema/unknown-key lib/a.cml:1");
        assertThat(cli.findings("--at HEAD~ lib")).containsExactly("error schema/unknown-key lib/old.cml:3");
    }

    @Test
    void worksInASubfolderOfALinkedWorktree() throws Exception {
        shell("git worktree add -q linked; git gc -q");
        cli.write("linked/old/new.cml", "{ uses: [] }");
        assertThat(since(new Cli(cli.root.resolve("linked/old")), "main"))
                .containsExactly("error schema/unknown-key old/new.cml:1");
    }

    @Test
    void beforeTheFirstCommitEverythingIsNew() throws Exception {
        shell("rm -rf .git; git init -q");
        assertThat(since(cli, "HEAD")).containsExactly("error schema/unknown-key old/old.cml:3");
    }

    @Test
    void aRevisionThatIsNotThereGetsAdvice() throws Exception {
        assertThat(cli.run("check --since nowhere"))
                .matches(result -> result.exit() == 2 && result.err().contains("git fetch"));
        shell("git commit -q --allow-empty -m second; git clone -q --depth 1 \"file://$PWD\" shallow");
        Cli.Result result = new Cli(cli.root.resolve("shallow")).run("check --since HEAD~");
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).contains("shallow clone", "git fetch --unshallow");
    }

    @Test
    void aNameThatAnEditNoLongerProvidesIsSeenElsewhere() throws Exception {
        cli.write("x.fidl", "library x; @discoverable protocol Time {};");
        cli.write("server.cml", "{ use: [ { protocol: 'x.Time', path: '/svc/x.Clock' } ] }");
        cli.write("client.cml", "{ use: [ { protocol: 'x.Clock' } ] }");
        commit();
        cli.write("server.cml", "{ use: [ { protocol: 'x.Time' } ] }");

        assertThat(since(cli, "HEAD")).containsExactly("warning routing/undeclared-protocol client.cml:1");
    }

    @Test
    void theHookSkipsNoFileThatAnInputKindReads() {
        Matcher list = Pattern.compile("irrelevant='([^']+)'")
                .matcher(new Cli(Cli.PROJECT_ROOT).read("bin/manifest-lint-changes"));
        assertThat(list.find()).isTrue();
        assertThat(InputKinds.globs()).isNotEmpty().noneMatch(glob -> glob.matches(".*\\.(" + list.group(1) + ")"));
    }

    @Test
    void theHooksThatTakeFilesAreGivenEveryFormat() {
        Matcher files =
                Pattern.compile("&manifests (.*)").matcher(new Cli(Cli.PROJECT_ROOT).read(".pre-commit-hooks.yaml"));
        assertThat(files.find()).isTrue();
        assertThat(Stream.of(Format.values()).flatMap(format -> format.globs().stream()))
                .isNotEmpty()
                .allMatch(glob -> Pattern.compile(files.group(1))
                        .matcher("a/" + glob.replace("*", "b"))
                        .find());
    }

    @Test
    void aSuppressionThatAnEditElsewhereMakesUnusedIsNew() throws Exception {
        cli.write("realm.cml", "// manifest-lint: ignore-file routing/not-offered -- not yet\n" + REALM.formatted(""));
        commit();
        cli.write("meta/app.cml", "{}");
        assertThat(since(cli, "HEAD")).containsExactly("warning schema/unused-suppression realm.cml:1");
    }

    @Test
    void soIsAnIgnoreOfTheConfiguration() throws Exception {
        cli.write("manifest-lint.json5", "{ ignore: [ { paths: 'old/', rules: 'schema', reason: 'Old.' } ] }");
        commit();
        cli.write("old/old.cml", FAULTY.replace("childs: [],", ""));
        assertThat(since(cli, "HEAD")).containsExactly("warning schema/unused-suppression manifest-lint.json5:1");
    }

    @Test
    void anEditedSourceOfAPackageIsSeen() throws Exception {
        cli.write("one.txt", "same");
        cli.write("two.txt", "same");
        cli.write("p.fini", "data/a=one.txt\ndata/a=two.txt\n");
        commit();
        cli.write("two.txt", "different");
        assertThat(since(cli, "HEAD")).singleElement().asString().startsWith("error duplicate/");
    }

    @Test
    void aChangeToNothingThatIsReadChecksNothing() {
        cli.write("main.cc", "int main() {}");
        assertThat(cli.run("check --since HEAD").out()).isEqualTo("Checked 0 files: no new findings.\n");
    }
}
