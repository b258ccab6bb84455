package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The options, exit codes and output of {@code impact}, on repositories that the real git made. */
class ImpactTest extends RealmTest {
    private void commit() throws Exception {
        Git.start(cli.root);
    }

    private JsonNode json() {
        Cli.Result result = cli.run("impact HEAD --format json");
        assertThat(result.exit()).as(result.err()).isZero();
        return result.json();
    }

    private int gate() {
        return cli.run("impact HEAD --fail-on-gain").exit();
    }

    private static String fields(JsonNode object, String... names) {
        return Stream.of(names).map(name -> object.get(name).asText()).collect(Collectors.joining(" "));
    }

    @Test
    void theGateFailsOnAGainButNotOnALoss() throws Exception {
        root("");
        commit();
        root(GRANT);
        assertThat(gate()).isOne();
        assertThat(fields(json().at("/changes/0"), "kind", "path", "type", "name", "privileged"))
                .isEqualTo("gained apps/app.cml protocol x.Plain false");
        assertThat(fields(json().at("/changes/0/causes/0"), "edit", "path", "line"))
                .isEqualTo("added root.cml 2");
        commit();
        root("");
        assertThat(gate()).isZero();
        assertThat(fields(json().at("/changes/0/causes/0"), "edit", "path", "line"))
                .isEqualTo("removed root.cml 2");
    }

    @Test
    void aMovedFileGivesAnEmptyReport() throws Exception {
        commit();
        Git.shell(cli.root, "mkdir moved; mv apps/app.cml moved/");
        assertThat(json().toString()).isEqualTo("{\"version\":1,\"changes\":[]}");
        assertThat(cli.run("impact HEAD").out()).isEqualTo("No component gains or loses anything since `HEAD`.\n");
    }

    @Test
    void eachRevisionIsReadUnderItsOwnConfiguration() throws Exception {
        cli.write("twin.cml", SERVER);
        commit();
        cli.write("manifest-lint.json5", "{ child_urls: { '#meta/server.cm': 'twin.cml' } }");
        assertThat(fields(json().at("/changes/0"), "kind", "before", "after"))
                .isEqualTo("changed sys/server.cml (x.Power) twin.cml (x.Power)");
    }

    @Test
    void privilegedGainsAreMarkedAndComeFirst() throws Exception {
        commit();
        root("{ protocol: 'fuchsia.boot.RootResource', from: 'parent', to: '#mid', as: 'x.Power' }");
        assertThat(json().at("/changes/0/privileged").asBoolean()).isTrue();
        assertThat(cli.run("impact HEAD").out())
                .startsWith("Privileged gains\n")
                .contains("fuchsia.boot.RootResource");
    }

    @Test
    void jsonListsOffersToCollectionsSeparately() throws Exception {
        commit();
        collection();
        assertThat(json().get("changes")).isEmpty();
        assertThat(json().at("/handedOn/0/to").asText()).contains("#guests");
    }

    @Test
    void theGateFailsOnAnEditedFileThatDoesNotParse() throws Exception {
        commit();
        cli.write("mid.cml", "{ ]");
        assertThat(gate()).isOne();
        assertThat(json().at("/unreadable/0/path").asText()).isEqualTo("mid.cml");
    }

    @Test
    void markdownIsEscapedAndFitsInAComment() throws Exception {
        commit();
        cli.write("a.cmx", cmx("'dev': [ '<img src=x>|`[a](b) @team\\n# www.example.com' ]"));
        assertThat(cli.run("impact HEAD --format markdown").out().replaceAll("<code>[^<`|]*</code>|`[^`|<]+`", ""))
                .doesNotContain("<", "@", "[", "`", "www.")
                .contains("\n|  | gains dev ");
        cli.write(
                "z.cmx",
                cmx("'features': [ 'deprecated-shell' ], 'services': [ "
                        + IntStream.range(0, 2000)
                                .mapToObj(n -> "'x.S" + n + "'")
                                .collect(Collectors.joining(",")) + " ]"));
        String markdown = cli.run("impact HEAD --format markdown").out();
        assertThat(markdown)
                .hasSizeLessThan(65_536)
                .contains("deprecated-shell", "2002 gains (1 privileged)", "Not shown");
    }

    @Test
    void duringAMergeWhatTheOtherSideGrantedIsOld() throws Exception {
        commit();
        cli.write("theirs.cmx", cmx("'features': [ 'hub' ]"));
        Git.shell(
                cli.root,
                "git checkout -qb other; git add -A; git commit -qm theirs; git checkout -q main; git merge -q --no-ff --no-commit other");
        cli.write("ours.cmx", cmx("'features': [ 'vulkan' ]"));
        assertThat(json().get("changes"))
                .map(change -> fields(change, "kind", "path", "type", "name"))
                .containsExactly("gained ours.cmx feature vulkan");
        assertThat(gate()).isOne();
    }

    @Test
    void underASourceRootThatIsNewEverythingIsGained() throws Exception {
        commit();
        cli.write("team/a.cmx", cmx("'features': [ 'hub' ]"));
        assertThat(cli.run("impact HEAD --source-root team").out()).contains("  a.cmx\n    + gains feature `hub`");
    }

    @Test
    void mendingTheConfigurationCannotExcludeAGain() throws Exception {
        cli.write("manifest-lint.json5", "{ exclud: [] }");
        commit();
        cli.write("manifest-lint.json5", "{ exclude: [ 'vendor' ] }");
        cli.write("vendor/a.cmx", cmx("'features': [ 'hub' ]"));
        Cli.Result result = cli.run("impact HEAD --fail-on-gain");
        assertThat(result.exit()).isOne();
        assertThat(result.err()).contains("the configuration had a mistake at `HEAD`");
    }

    @Test
    void aChangedSubmoduleFailsTheGateIfItHasManifests() throws Exception {
        cli.write("lib/a.cmx", cmx(""));
        cli.write("tools/notes.md", "");
        Git.start(cli.root.resolve("lib"));
        Git.start(cli.root.resolve("tools"));
        commit();
        Git.shell(cli.root, "git -C tools commit -q --allow-empty -m next; git add tools");
        assertThat(gate()).isZero();
        cli.write("lib/a.cmx", cmx("'features': [ 'hub' ]"));
        Git.shell(cli.root, "git -C lib commit -qam hub; git add lib");
        assertThat(cli.run("impact HEAD --fail-on-gain").err()).contains("lib/a.cmx:1 is in a submodule");
        Git.shell(cli.root, "git commit -qm roll");
        assertThat(gate()).isZero();
        assertThat(cli.run("impact HEAD~..HEAD --fail-on-gain").exit()).isOne();
    }

    @Test
    void aSparseCheckoutFailsTheGateIfItLeavesOutManifests() throws Exception {
        cli.write("docs/notes.md", "");
        root("");
        commit();
        root(GRANT);
        Git.shell(cli.root, "git sparse-checkout set sys");
        Cli.Result result = cli.run("impact HEAD --fail-on-gain");
        assertThat(result.exit()).isOne();
        assertThat(result.err()).contains("a gain may be hidden: the sparse checkout");
        assertThat(cli.run("check --staged").err()).contains("1 manifest outside the sparse checkout, such as apps");
        Git.shell(cli.root, "git sparse-checkout add apps; git commit -qam grant; echo // >> root.cml");
        assertThat(gate()).isZero();
    }

    @Test
    void aRangeIsJudgedByItsEndWhateverIsCheckedOut() throws Exception {
        commit();
        cli.write("a.cmx", cmx("'features': [ 'hub' ]"));
        Git.shell(cli.root, "git checkout -qb topic; git add -A; git commit -qm hub; git checkout -q main");
        cli.write("b.cmx", cmx("'features': [ 'vulkan' ]"));
        assertThat(cli.run("impact ..topic").out()).contains("hub").doesNotContain("vulkan");
        assertThat(cli.run("impact topic..main --fail-on-gain").exit()).isZero();
    }

    @Test
    void anUnknownRevisionIsBadUsage() throws Exception {
        commit();
        assertThat(failure("impact nowhere")).contains("no revision `nowhere`");
    }

    @Test
    void excludedComponentsAreCountedAndLeftOut() throws Exception {
        commit();
        cli.write("vendor/a.cmx", cmx("'features': [ 'hub' ]"));
        assertThat(cli.run("impact HEAD --exclude vendor --fail-on-gain"))
                .isEqualTo(new Cli.Result(
                        0,
                        "No component gains or loses anything since `HEAD`. The configuration excludes 1 more.\n",
                        ""));
    }
}
