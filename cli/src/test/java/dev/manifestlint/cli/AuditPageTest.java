package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** What the audit's page says beyond the other formats. */
class AuditPageTest extends RealmTest {
    private String page(String options) {
        Cli.Result result = cli.run("audit --format html " + options);
        assertThat(result.exit()).as(result.err()).isZero();
        return result.out().replace("<wbr>", "").replaceAll("(?s)<script>.*</script>", "");
    }

    @Test
    void itNamesTheProjectAndItsCommitAndLinksFilesThere() throws Exception {
        cli.write("a b/old.cmx", cmx("'features': [ 'deprecated-shell' ]"));
        assertThat(page(""))
                .contains("Sandbox audit of " + cli.root.getFileName())
                .doesNotContain("commit", "href");
        assertThat(failure("audit --base-url https://example.com/{commit}")).contains("no git commit");
        Git.start(cli.root);
        String commit = cli.read(".git/refs/heads/main").strip();
        assertThat(page("--project-name Lamp --base-url https://example.com/blob/{commit}/"))
                .contains("Sandbox audit of Lamp <small>at commit " + commit.substring(0, 12) + "</small>")
                .contains("href=\"https://example.com/blob/" + commit + "/a%20b/old.cmx#L2\"", "/root.cml\"");
        app("");
        assertThat(page("--base-url https://example.com/+/{path}#{line}"))
                .contains("with manifests edited since", "/+/a%20b/old.cmx#2\"");
    }

    @Test
    void aBaseThatIsNoWebAddressIsRefused() {
        assertThat(failure("audit --format html --base-url javascript:x")).contains("http or https");
    }

    @Test
    void namesAreCodeAndBlockersArePlainWords() {
        cli.write("old.cmx", cmx("'services': [ 'fuchsia.sys.Launcher' ], 'pkgfs': [ 'packages' ]"));
        cli.write("lost.cmx", "{ \"include\": [ \"gone.cmx\" ] }");
        assertThat(page(""))
                .doesNotContain("`", "&#x60;", "sandbox.pkgfs")
                .contains(
                        "uses the retired <code>fuchsia.sys.Launcher</code>",
                        "reads <code>/pkgfs</code> directly",
                        "<code>gone.cmx</code>");
        assertThat(cli.run("audit --format json").out()).contains("\"sandbox.pkgfs\"");
    }

    @Test
    void itShowsWhoReachesWhatIsPrivilegedUnderAnyName() {
        assertThat(page("")).contains("No component reaches one.");
        root("{ protocol: 'fuchsia.kernel.RootJob', from: 'parent', to: '#mid', as: 'x.Power' }");
        collection();
        cli.write("old.cmx", cmx("'services': [ 'fuchsia.kernel.RootJob' ]"));
        assertThat(page("").replaceAll("(?s).*id=\"privileges\"|id=\"explorer\".*", ""))
                .contains(
                        "<code>fuchsia.kernel.RootJob</code> protocol, 2 components, and others",
                        "apps/app.cml:2",
                        "x.Plain",
                        "old.cmx:2",
                        "#guests");
        assertThat(cli.run("audit apps").out()).containsPattern("protocol +fuchsia.kernel.RootJob +1\n");
    }
}
