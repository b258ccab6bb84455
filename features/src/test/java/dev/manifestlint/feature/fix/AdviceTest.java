package dev.manifestlint.feature.fix;

import static org.assertj.core.api.Assertions.assertThat;

import dev.manifestlint.finding.Finding;
import dev.manifestlint.finding.Level;
import dev.manifestlint.finding.Place;
import dev.manifestlint.rules.Scratch;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Doing what a finding says removes it and brings no new error. */
class AdviceTest {
    private final Scratch project = Scratch.inBuildFolder();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            kv  | offer: [ { protocol: 'x.P', from: 'parent', to: '%s' } ]
            `#kv` | offer: [ { protocol: 'x.P', from: 'parent', to: '%s' } ]
            kv  | offer: [ { protocol: 'x.P', from: 'parent', to: 'self/kv' } ], expose: [ { protocol: 'x.P', from: '%s' } ]
            """)
    void aDictionaryIsNamedThroughSelf(String written, String entries) {
        String text = "{ capabilities: [ { dictionary: 'kv' } ], " + entries + " }";
        assertThat(errorsIn(text.formatted(written)))
                .singleElement()
                .satisfies(error -> assertThat(error.message()).contains("`self/kv`"));
        assertThat(errorsIn(text.formatted("self/kv"))).isEmpty();
    }

    @Test
    void aBareDictionaryKeepsItsReleasedSubjects() {
        String text =
                "{ capabilities: [ { dictionary: 'kv' } ], offer: [ { protocol: 'x.P', from: 'parent', to: 'kv' } ] }";
        assertThat(errorsIn(text).get(0).subjects()).containsExactly("#kv", "kv");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "expose: [ { protocol: 'x.P', %s } ]",
                "offer: [ { protocol: 'x.P', to: '#b', %s } ]",
                "offer: [ { storage: 'data', to: '#b', %s } ]"
            })
    void everySourceThatIsAdvisedIsAllowed(String entry) {
        String text =
                "{ children: [ { name: 'child', url: 'x://c' }, { name: 'b', url: 'x://b' } ], capabilities: [ { protocol: 'x.P' },"
                        + " { storage: 'data', from: 'parent', backing_dir: 'd', storage_id: 'static_instance_id' } ], "
                        + entry + " }";
        List<String> sources = Pattern.compile("`([^`]+)`")
                .matcher(errorsIn(text.formatted("")).get(0).help())
                .results()
                .map(name -> name.group(1))
                .filter(name -> !name.equals("from"))
                .toList();
        assertThat(sources)
                .contains("self")
                .allSatisfy(source -> assertThat(errorsIn(text.formatted("from: '" + source + "'")))
                        .isEmpty());
    }

    @Test
    void aLegacyComponentIsNotSuggestedAsAChild() {
        project.write("BUILD.gn", """
                fuchsia_component("misc") { manifest = "misc.cmx" }
                fuchsia_package("p") { deps = [ ":misc" ] }
                """);
        project.write("misc.cmx", "{ \"program\": { \"binary\": \"bin/misc\" } }");
        project.write("a.cml", "{ children: [ { name: 'm', url: 'fuchsia-pkg://example.com/p#meta/misc.cm' } ] }");
        assertThat(project.findings("a.cml"))
                .filteredOn(finding -> finding.level() != Level.NOTE)
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.suggestion()).isNull();
                    assertThat(finding.help()).contains("`meta/misc.cmx`", "migrate");
                });
    }

    @Test
    void aParentIsNotSaidToMergeItsChild() {
        project.write("c.cml", "{ capabilities: [ { protocol: 'x.P' } ] }");
        project.write(
                "a.cml",
                "{ children: [ { name: 'c', url: '#meta/c.cm' } ], use: [ { protocol: 'x.P', from: '#c' } ] }");
        assertThat(project.findings("").stream()
                        .flatMap(finding -> finding.related().stream())
                        .map(Place::label))
                .contains("as used by this manifest")
                .noneMatch(label -> label.contains("merged"));
    }

    @Test
    void aShardIsNotSaidToSupplyItself() {
        project.write("a.shard.cml", "{ use: [ { protocol: 'x.P' }, { protocol: 'x.P' } ] }");
        assertThat(project.findings("")).singleElement().satisfies(finding -> {
            assertThat(finding.message()).endsWith("repeats an earlier one in this file.");
            assertThat(finding.subjects()).containsExactly("a.shard.cml", "x.P");
        });
    }

    private List<Finding> errorsIn(String text) {
        project.write("a.cml", text);
        return project.findings("").stream()
                .filter(finding -> finding.level() == Level.ERROR)
                .toList();
    }
}
