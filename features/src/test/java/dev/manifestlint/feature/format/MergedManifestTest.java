package dev.manifestlint.feature.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.manifestlint.engine.project.Target;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.syntax.StrictJson;
import dev.manifestlint.feature.FeatureTest;
import dev.manifestlint.rules.Scratch;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class MergedManifestTest extends FeatureTest {
    /** The arguments are options and one file. */
    private MergedManifest merge(String arguments) {
        Scratch.Check check = check(arguments);
        Path file = project.root.resolve(check.paths().get(0));
        return new MergedManifest(check.workspace().snapshot().project(), new Target(file, Format.byName(file)));
    }

    private void assertMerges(String arguments, String json) {
        MergedManifest merged = merge(arguments);
        assertValues(merged, json);
        assertThat(merged.gaps()).noneMatch(MergedManifest.Gap::fault);
    }

    private void assertMergesWithFault(String arguments, String json) {
        MergedManifest merged = merge(arguments);
        assertValues(merged, json);
        assertThat(merged.gaps()).anyMatch(MergedManifest.Gap::fault);
    }

    /** Both notations must have the expected values, and the JSON must be strict. */
    private static void assertValues(MergedManifest merged, String json) {
        String expected = valuesOf(json.replace('\'', '"'));
        assertThat(valuesOf(merged.json())).isEqualTo(expected);
        assertThat(valuesOf(merged.json5())).isEqualTo(expected);
        assertThat(StrictJson.problemsOf(Formatting.parse(merged.json()), /* tolerated= */ false))
                .isEmpty();
    }

    private static String valuesOf(String text) {
        Document document = Formatting.parse(text);
        assertThat(document.problems()).isEmpty();
        return document.tree().canonical();
    }

    private static String gapsOf(MergedManifest merged) {
        return merged.gaps().stream().map(MergedManifest.Gap::message).collect(Collectors.joining("\n"));
    }

    @Test
    void eachEntrySaysWhereItCameFrom() {
        project.write("a.cml", """
                { include: [ "log.shard.cml" ],
                  program: { runner: "elf", binary: "bin/app" },
                  use: [ { protocol: [ "x.Log", "x.Echo" ] } ] }
                """);
        project.write("log.shard.cml", "{ program: { runner: 'elf' },\n use: [ { protocol: 'x.Log' } ] }");
        assertThat(merge("a.cml").gaps()).isEmpty();
        assertThat(merge("a.cml").json5()).isEqualTo("""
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
                """);
    }

    @Test
    void theDialectDecidesWhatIsARepeat() {
        project.write("a.cml", "{ include: [ 's.cml' ], use: [ { protocol: [ 'p', 'q' ] }, { protocol: 'r' } ] }");
        project.write("s.cml", "{ use: [ { protocol: 'p' }, { protocol: 'r' } ] }");
        assertMerges("a.cml", "{'use':[{'protocol':['q']},{'protocol':'p'},{'protocol':'r'}]}");
        assertMerges("--dialect 2021 a.cml", "{'use':[{'protocol':['p','q']},{'protocol':'p'},{'protocol':'r'}]}");
    }

    @Test
    void theStrongerAvailabilitySurvives() {
        project.write(
                "a.cml",
                "{ include: [ 's.cml' ], use: [ { protocol: 'p' }, { protocol: 'q', availability: 'optional' } ] }");
        project.write("s.cml", "{ use: [ { protocol: 'p', availability: 'optional' }, { protocol: 'q' } ] }");
        assertMerges("a.cml", "{'use':[{'protocol':'p'},{'protocol':'q'}]}");
    }

    @Test
    void settingsAndEnvironmentsAreJoinedDepthFirstAndEachFileOnce() {
        project.write("a.cml", """
                { include: [ 'z.cml', 'b.cml' ], program: { args: [ 'z', 'a' ], environ: [ 'M=1' ] },
                  facets: { f: { list: [ 'm' ] } }, config: { k: { type: 'bool' } }, offer: null,
                  environments: [ { name: 'e', extends: 'realm', __stop_timeout_ms: 0x10 } ] }
                """);
        project.write("z.cml", "{ include: [ 'c.cml' ], program: { args: [ 'z', 'a' ], environ: [ 'Z=1' ] } }");
        project.write(
                "c.cml", "{ program: { environ: [ 'C=1' ] }, config: { k: { type: 'bool' }, l: { type: 'int8' } } }");
        project.write("b.cml", """
                { include: [ 'c.cml' ], program: { environ: [ 'B=1' ] }, facets: { f: { list: [ 'b' ] } },
                  environments: [ { name: 'e', runners: [ { runner: 'r', from: 'parent' } ] } ] }
                """);
        assertMerges("a.cml", """
                {'program':{'args':['z','a'],'environ':['M=1','Z=1','C=1','B=1']},'facets':{'f':{'list':['m','b']}},
                 'config':{'k':{'type':'bool'},'l':{'type':'int8'}},
                 'environments':[{'name':'e','extends':'realm','__stop_timeout_ms':16,
                                  'runners':[{'runner':'r','from':'parent'}]}]}
                """);
    }

    @Test
    void aConflictIsMarkedAndFails() {
        project.write("a.cml", "{ include: [ 's.cml' ], program: { binary: 'a', lifecycle: { a: 'b' } } }");
        project.write("s.cml", "{ program: { binary: 'b', lifecycle: 'c' } }");
        assertMergesWithFault("a.cml", "{'program':{'binary':'a','lifecycle':{'a':'b'}}}");
        MergedManifest merged = merge("a.cml");
        assertThat(merged.json5()).startsWith("// INCOMPLETE").contains("CONFLICT: also set in s.cml:1");
        assertThat(gapsOf(merged)).contains("`program.binary` is left out", "`program.lifecycle` is left out");
    }

    @Test
    void whatCouldNotBeReadStaysIncludedAndIsNamed() {
        project.write("a.cml", "{ include: [ 'broken.cml', 'gone.cml', 'a.cml' ] }");
        project.write("broken.cml", "{ use: [ { protocol: 'p' }");
        assertMergesWithFault("a.cml", "{'include':['broken.cml','gone.cml','a.cml']}");
        MergedManifest merged = merge("a.cml");
        for (String text : List.of(merged.json5(), gapsOf(merged))) {
            assertThat(text)
                    .contains(
                            "`broken.cml` is not merged: it has a syntax error",
                            "`gone.cml` is not merged: it was not found",
                            "`a.cml` is not merged: it closes a cycle");
        }
        MergedManifest broken = merge("broken.cml");
        assertThat(broken.json5()).isEmpty();
        assertThat(broken.gaps()).anyMatch(MergedManifest.Gap::fault);
        assertThat(gapsOf(broken)).contains("cannot be merged: it has a syntax error");
    }

    @Test
    void anAbsentSdkShardIsNamedButIsNoFault() {
        project.write("a.cml", "{ include: [ 'syslog/client.shard.cml' ] }");
        assertMerges("a.cml", "{'include':['syslog/client.shard.cml']}");
        assertThat(merge("a.cml").json5()).startsWith("// INCOMPLETE");
        assertThat(gapsOf(merge("a.cml"))).contains("SDK shard that is not on disk");
        project.write("lib/syslog/client.shard.cml", "{ use: [ { protocol: 'x.Log' } ] }");
        assertMerges("--include-path lib a.cml", "{'use':[{'protocol':'x.Log'}]}");
    }

    @Test
    void cmxListsGainWhatIsNewAndAScalarIsSetOnce() {
        project.write(
                "a.cmx",
                "{'include':['z.cmx','b.cmx'],'program':{'binary':'a'},'sandbox':{'services':['p']}}"
                        .replace('\'', '"'));
        project.write("b.cmx", "[ { sandbox: { services: [ 'q', 'p' ] } }, { sandbox: { dev: [ 'd' ] } } ]");
        project.write("z.cmx", "{ sandbox: { services: [ 'r', 'q' ] } }");
        String merged = "{'program':{'binary':'a'},'sandbox':{'dev':['d'],'services':['p','q','r']}}";
        assertMerges("a.cmx", merged);
        assertThat(merge("a.cmx").json5()).contains("\"q\", // from b.cmx:1; also in z.cmx:1");
        project.write("z.cmx", "{ program: { binary: 'a' }, sandbox: { services: [ 'r' ] } }");
        assertMergesWithFault("a.cmx", merged);
    }

    @Test
    void manifestTextStaysText() {
        project.write("a.cml", "{ include: [ 'x\\n\\u001b[2J' ], facets: { a: '##[error]\\u202e\"\\\\' } }");
        assertMergesWithFault("a.cml", "{'include':['x\\n\\u001b[2J'],'facets':{'a':'##[error]\\u202e\\'\\\\'}}");
        assertThat(merge("a.cml").json5()).doesNotContain("\u001b", "\u202e", "##[");
    }
}
