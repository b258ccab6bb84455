package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RestrictTest extends RealmTest {
    private static final String RESTRICTED = "error rights/restricted-capability ";

    private void restrict(String capability, String to) {
        cli.write(
                "manifest-lint.json5",
                "{ restrict: [\n{ capability: '" + capability + "',\n to: [ " + to
                        + " ], reason: 'It cuts the power.' } ] }");
    }

    private List<String> findings(String paths) {
        return cli.findings(paths + " --select rights schema/unused-restriction");
    }

    @Test
    void renamingDoesNotEvadeIt() {
        restrict("x.Pow*", "'sys/'");
        assertThat(findings("")).containsExactly(RESTRICTED + "apps/app.cml:2");
        assertThat(cli.run("check").out())
                .contains("It cuts the power.", "restricted to sys/", "mid.cml:2", "root.cml:2", "sys/server.cml:1");
        restrict("x.Pow*", "'apps/'");
        assertThat(findings("")).isEmpty();
    }

    @Test
    void aCheckOfTheGrantingFileAloneFindsIt() {
        restrict("x.Power", "'sys/'");
        cli.write("apart.cml", GOOD);
        assertThat(findings("root.cml")).containsExactly(RESTRICTED + "apps/app.cml:2");
        assertThat(findings("apart.cml")).isEmpty();
    }

    @Test
    void aBrokenRouteIsNoViolationAndAnUnknownOneIs() {
        restrict("x.Power", "'sys/'");
        root("");
        cli.write("lone.cml", "{ use: [ { protocol: 'x.Power' } ] }");
        assertThat(findings("")).containsExactly(RESTRICTED + "lone.cml:1");
    }

    @Test
    void aWholeDictionaryDoesNotEvadeIt() {
        restrict("x.Power", "'sys/'");
        bundle();
        app("{ dictionary: 'kit', path: '/svc' }");
        assertThat(findings("")).containsExactly(RESTRICTED + "apps/app.cml:2");
    }

    @Test
    void aShardIsJudgedByWhoIncludesIt() {
        restrict("deprecated-shell", "'sys/'");
        cli.write("sys/shell.shard.cmx", "{ \"sandbox\": { \"features\": [ \"deprecated-shell\" ] } }");
        for (String path : List.of("sys/tool.cmx", "apps/tool.cmx")) {
            cli.write(path, cmx("").replaceFirst("\\{", "{\n\"include\": [ \"//sys/shell.shard.cmx\" ],"));
        }
        assertThat(findings("")).containsExactly(RESTRICTED + "apps/tool.cmx:2");
        assertThat(findings("sys/shell.shard.cmx")).containsExactly(RESTRICTED + "apps/tool.cmx:2");
    }

    @Test
    void aGuessedRouteIsOnlyAWarning() {
        restrict("x.Power", "'sys/'");
        cli.write("far/away/app.cml", "{}");
        assertThat(findings("")).containsExactly("warning rights/restricted-capability apps/app.cml:2");
    }

    @Test
    void aCollectionCannotBeChecked() {
        restrict("x.Power", "'apps/'");
        collection();
        assertThat(findings("")).containsExactly("note rights/unchecked-restriction mid.cml:3");
    }

    @Test
    void anEntryThatMatchesNothingIsReportedByAWholeCheck() {
        restrict("x.Powre", "'apps/', 'gone/'");
        assertThat(findings(""))
                .containsExactly(
                        "warning schema/unused-restriction manifest-lint.json5:2",
                        "note schema/unused-restriction manifest-lint.json5:3");
        assertThat(cli.run("check").out()).contains("Did you mean `x.Power`?");
        assertThat(findings("apps")).isEmpty();
        restrict("deprecated-shell", "");
        assertThat(findings("")).containsExactly("note schema/unused-restriction manifest-lint.json5:2");
    }

    @Test
    void aNameInAFileThatDoesNotParseMayBeAMatch() {
        restrict("x.Hidden", "'apps/'");
        cli.write("apps/broken.cml", "{ use: [ { protocol: 'x.Hidden' ");
        assertThat(findings("")).isEmpty();
    }

    @Test
    void aFaultyEntryStopsTheRun() {
        cli.write("manifest-lint.json5", "{ restrict: [ { capability: 'x', too: [] } ] }");
        assertThat(failure("check")).contains("manifest-lint.json5:1", "`too`");
    }

    @Test
    void onlyANewViolationFailsSince() throws Exception {
        restrict("x.Power", "'sys/'");
        Git.start(cli.root);
        cli.write("lone.cml", "{ use: [ { protocol: 'x.Power' } ] }");
        assertThat(findings("--since HEAD")).containsExactly(RESTRICTED + "lone.cml:1");
    }

    @Test
    void itHoldsForAPrivilegeOfAProgram() {
        restrict("job_policy_*", "'sys/'");
        String jit = "{ program: { runner: 'elf', binary: 'bin/a', job_policy_ambient_mark_vmo_exec: 'true' } }";
        cli.write("sys/jit.cml", jit);
        cli.write("apps/jit.cml", jit);
        assertThat(findings("")).containsExactly(RESTRICTED + "apps/jit.cml:1");
    }

    @Test
    void aFileNamedLikeAShardIsAComponentIfItIsBuilt() {
        restrict("x.Power", "'apps/'");
        cli.write("db_shard.cml", "{ use: [ { protocol: 'x.Power' } ] }");
        assertThat(findings("")).isEmpty();
        cli.write("BUILD.gn", "fuchsia_component(\"db\") { manifest = \"db_shard.cml\" }");
        assertThat(findings("")).containsExactly(RESTRICTED + "db_shard.cml:1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"{ protocol: 'x.Plain', from: '#n0/kit' }", "{ dictionary: 'kit', from: '#n0', path: '/kit' }"})
    void itHoldsAtAnyDepth(String use) {
        restrict("x.Deep", "");
        int depth = 40;
        cli.write("top.cml", "{ " + children("n0") + ", use: [ " + use + " ] }");
        for (int i = 0; i < depth; i++) {
            cli.write(
                    "n" + i + ".cml",
                    "{ " + children("n" + (i + 1)) + ", expose: [ { dictionary: 'kit', from: '#n" + (i + 1)
                            + "' } ] }");
        }
        cli.write(
                "n" + depth + ".cml",
                "{ capabilities: [ { dictionary: 'kit' }, { protocol: 'x.Deep' } ], expose: [ { dictionary: 'kit', from: 'self' } ],"
                        + " offer: [ { protocol: 'x.Deep', from: 'self', to: 'self/kit', as: 'x.Plain' } ] }");
        assertThat(findings("")).containsExactly(RESTRICTED + "top.cml:1");
    }

    @Test
    void aRouteThroughTooManyDictionariesIsReported() {
        restrict("x.Power", "'apps/'");
        cli.write("lone.cml", "{ use: [ { protocol: 'x.In', from: 'parent" + "/d".repeat(16) + "' } ] }");
        assertThat(findings("")).isEmpty();
        cli.write("lone.cml", "{ use: [ { protocol: 'x.In', from: 'parent" + "/d".repeat(17) + "' } ] }");
        assertThat(findings("")).containsExactly("warning rights/unchecked-restriction lone.cml:1");
    }
}
