package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The options, exit codes and output of {@code merge}. */
class MergeTest extends CliTest {
    @Test
    void printsJson5WithCommentsUnlessAskedForJson() {
        cli.write("a.cml", "{ include: [ 's.cml' ] }");
        cli.write("lib/s.cml", "{ facets: { a: 1 } }");
        Cli.Result result = cli.run("merge --include-path lib a.cml");
        assertThat(result.exit() + result.err()).isEqualTo("0");
        assertThat(result.out()).contains("a: 1, // from lib/s.cml:1");
        assertThat(cli.run("merge --format json --include-path lib a.cml")
                        .json()
                        .toString())
                .isEqualTo("{\"facets\":{\"a\":1}}");
    }

    @Test
    void everyGapIsNamedOnStandardErrorButOnlyAFaultFails() {
        cli.write("a.cml", "{ include: [ 'syslog/client.shard.cml' ] }");
        Cli.Result sdk = cli.run("merge --format json a.cml");
        assertThat(sdk.exit()).isZero();
        assertThat(sdk.err()).contains("SDK shard that is not on disk");

        cli.write("a.cml", "{");
        Cli.Result broken = cli.run("merge a.cml");
        assertThat(broken.exit() + broken.out()).isEqualTo("1");
        assertThat(broken.err()).contains("a.cml:1:1: cannot be merged");
    }

    @Test
    void showsAnAssembledRealmFromItsBaseOrWhenAsked() {
        cli.write("BUILD.bazel", "bundle(name = 'a', core_shards = ['core.cml', 'pier.cml', 'vendor/absent.cml'])");
        cli.write("core.cml", "{ use: [ { protocol: 'example.Base' } ] }");
        cli.write("pier.cml", "{ use: [ { protocol: 'example.Pier' } ] }");
        cli.write("other.cml", "{}");

        Cli.Result realm = cli.run("merge core.cml");
        assertThat(realm.exit()).isZero();
        assertThat(realm.out()).containsSubsequence("INCOMPLETE", "example.Base", "from pier.cml:1", "example.Pier");
        assertThat(realm.err()).contains("vendor/absent.cml");
        assertThat(cli.run("merge --assembled pier.cml").out()).isEqualTo(realm.out());
        assertThat(cli.run("merge pier.cml").out()).doesNotContain("example.Base");
        assertThat(failure("merge --assembled other.cml")).contains("not a shard of any assembled realm");

        cli.write("pier.cml", "{");
        assertThat(cli.run("merge core.cml").exit()).isEqualTo(1);
    }

    @Test
    void anotherFormatIsBadUsage() {
        cli.write("a.fini", "");
        assertThat(failure("merge a.fini")).contains("only CML and CMX");
    }
}
