package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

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
}
