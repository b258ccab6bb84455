package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.vfs.SourceLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class MergeTest extends CliTest {
    /** Also holds the two notations to the same values. */
    private void assertMerges(String arguments, int exit, String json) {
        Cli.Result result = cli.run("merge --format json " + arguments);
        assertThat(result.json()).isEqualTo(Cli.parse(json.replace('\'', '"')));
        assertThat(result.exit()).as(result.err()).isEqualTo(exit);
        assertThat(valuesOf(cli.run("merge " + arguments).out())).isEqualTo(valuesOf(result.out()));
    }

    private static String valuesOf(String text) {
        Document document =
                Document.parse(SourceLoader.decode(Path.of("a"), "a", text.getBytes(StandardCharsets.UTF_8)));
        assertThat(document.problems()).isEmpty();
        return document.tree().canonical();
    }

    @Test
    void eachEntrySaysWhereItCameFrom() {
        cli.write("a.cml", """
                { include: [ "log.shard.cml" ],
                  program: { runner: "elf", binary: "bin/app" },
                  use: [ { protocol: [ "x.Log", "x.Echo" ] } ] }
                """);
        cli.write("log.shard.cml", "{ program: { runner: 'elf' },\n use: [ { protocol: 'x.Log' } ] }");
        assertThat(cli.run("merge a.cml")).isEqualTo(new Cli.Result(0, """
                {
                    program: {
                        runner: "elf", // from a.cml:2; also in log.shard.cml:1
                        binary: "bin/app", // from a.cml:2
                    },
                    use: [
                        // from a.cml:3
                        {
                            protocol: [ "x.Echo" ],
                        },

                        // from log.shard.cml:2
                        // x.Log is also in a.cml:3
                        { protocol: "x.Log" },
                    ],
                }
                """, ""));
    }

    @Test
    void theDialectDecidesWhatIsARepeat() {
        cli.write("a.cml", "{ include: [ 's.cml' ], use: [ { protocol: [ 'p', 'q' ] }, { protocol: 'r' } ] }");
        cli.write("s.cml", "{ use: [ { protocol: 'p' }, { protocol: 'r' } ] }");
        assertMerges("a.cml", 0, "{'use':[{'protocol':['q']},{'protocol':'p'},{'protocol':'r'}]}");
        assertMerges("--dialect 2021 a.cml", 0, "{'use':[{'protocol':['p','q']},{'protocol':'p'},{'protocol':'r'}]}");
    }

    @Test
    void theStrongerAvailabilitySurvives() {
        cli.write(
                "a.cml",
                "{ include: [ 's.cml' ], use: [ { protocol: 'p' }, { protocol: 'q', availability: 'optional' } ] }");
        cli.write("s.cml", "{ use: [ { protocol: 'p', availability: 'optional' }, { protocol: 'q' } ] }");
        assertMerges("a.cml", 0, "{'use':[{'protocol':'p'},{'protocol':'q'}]}");
    }

    @Test
    void settingsAndEnvironmentsAreJoinedDepthFirstAndEachFileOnce() {
        cli.write("a.cml", """
                { include: [ 'z.cml', 'b.cml' ], program: { args: [ 'z', 'a' ], environ: [ 'M=1' ] },
                  facets: { f: { list: [ 'm' ] } }, config: { k: { type: 'bool' } }, offer: null,
                  environments: [ { name: 'e', extends: 'realm', __stop_timeout_ms: 0x10 } ] }
                """);
        cli.write("z.cml", "{ include: [ 'c.cml' ], program: { args: [ 'z', 'a' ], environ: [ 'Z=1' ] } }");
        cli.write("c.cml", "{ program: { environ: [ 'C=1' ] }, config: { k: { type: 'bool' }, l: { type: 'int8' } } }");
        cli.write("b.cml", """
                { include: [ 'c.cml' ], program: { environ: [ 'B=1' ] }, facets: { f: { list: [ 'b' ] } },
                  environments: [ { name: 'e', runners: [ { runner: 'r', from: 'parent' } ] } ] }
                """);
        assertMerges("a.cml", 0, """
                {'program':{'args':['z','a'],'environ':['M=1','Z=1','C=1','B=1']},'facets':{'f':{'list':['m','b']}},
                 'config':{'k':{'type':'bool'},'l':{'type':'int8'}},
                 'environments':[{'name':'e','extends':'realm','__stop_timeout_ms':16,
                                  'runners':[{'runner':'r','from':'parent'}]}]}
                """);
    }

    @Test
    void aConflictIsMarkedAndFails() {
        cli.write("a.cml", "{ include: [ 's.cml' ], program: { binary: 'a', lifecycle: { a: 'b' } } }");
        cli.write("s.cml", "{ program: { binary: 'b', lifecycle: 'c' } }");
        assertMerges("a.cml", 1, "{'program':{'binary':'a','lifecycle':{'a':'b'}}}");
        Cli.Result result = cli.run("merge a.cml");
        assertThat(result.out()).startsWith("// INCOMPLETE").contains("CONFLICT: also set in s.cml:1");
        assertThat(result.err()).contains("`program.binary` is left out", "`program.lifecycle` is left out");
    }

    @Test
    void whatCouldNotBeReadStaysIncludedAndIsNamed() {
        cli.write("a.cml", "{ include: [ 'broken.cml', 'gone.cml', 'a.cml' ] }");
        cli.write("broken.cml", "{ use: [ { protocol: 'p' }");
        assertMerges("a.cml", 1, "{'include':['broken.cml','gone.cml','a.cml']}");
        Cli.Result result = cli.run("merge a.cml");
        for (String text : List.of(result.out(), result.err())) {
            assertThat(text)
                    .contains(
                            "`broken.cml` is not merged: it has a syntax error",
                            "`gone.cml` is not merged: it was not found",
                            "`a.cml` is not merged: it closes a cycle");
        }
        Cli.Result broken = cli.run("merge broken.cml");
        assertThat(broken.exit() + broken.out()).isEqualTo("1");
        assertThat(broken.err()).contains("cannot be merged: it has a syntax error");
        cli.write("a.fini", "");
        assertThat(failure("merge a.fini")).contains("only CML and CMX");
    }

    @Test
    void anAbsentSdkShardIsNamedButIsNoFault() {
        cli.write("a.cml", "{ include: [ 'syslog/client.shard.cml' ] }");
        assertMerges("a.cml", 0, "{'include':['syslog/client.shard.cml']}");
        assertThat(cli.run("merge a.cml").out()).startsWith("// INCOMPLETE");
        assertThat(cli.run("merge --format json a.cml").err()).contains("SDK shard that is not on disk");
        cli.write("lib/syslog/client.shard.cml", "{ use: [ { protocol: 'x.Log' } ] }");
        assertMerges("--include-path lib a.cml", 0, "{'use':[{'protocol':'x.Log'}]}");
    }

    @Test
    void cmxListsGainWhatIsNewAndAScalarIsSetOnce() {
        cli.write(
                "a.cmx",
                "{'include':['z.cmx','b.cmx'],'program':{'binary':'a'},'sandbox':{'services':['p']}}"
                        .replace('\'', '"'));
        cli.write("b.cmx", "[ { sandbox: { services: [ 'q', 'p' ] } }, { sandbox: { dev: [ 'd' ] } } ]");
        cli.write("z.cmx", "{ sandbox: { services: [ 'r', 'q' ] } }");
        String merged = "{'program':{'binary':'a'},'sandbox':{'dev':['d'],'services':['p','q','r']}}";
        assertMerges("a.cmx", 0, merged);
        assertThat(cli.run("merge a.cmx").out()).contains("\"q\", // from b.cmx:1; also in z.cmx:1");
        cli.write("z.cmx", "{ program: { binary: 'a' }, sandbox: { services: [ 'r' ] } }");
        assertMerges("a.cmx", 1, merged);
    }

    @Test
    void manifestTextStaysText() {
        cli.write("a.cml", "{ include: [ 'x\\n\\u001b[2J' ], facets: { a: '##[error]\\u202e\"\\\\' } }");
        assertMerges("a.cml", 1, "{'include':['x\\n\\u001b[2J'],'facets':{'a':'##[error]\\u202e\\'\\\\'}}");
        assertThat(cli.run("merge a.cml").out()).doesNotContain("\u001b", "\u202e", "##[");
    }
}
