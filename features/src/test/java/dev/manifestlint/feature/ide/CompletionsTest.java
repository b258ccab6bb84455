package dev.manifestlint.feature.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionsTest extends EditorTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '~',
            value = {
                "a.cml; { use: [], |; offer; use",
                "a.cml; { use: [ { pro|; protocol; to",
                "a.cml; { use: [ { directory: 'd', | } ] }; rights; protocol",
                "a.cml; { use: [ { protocol: 'p', | } ] }; from; rights",
                "a.cml; { children: [ { name: 'c', startup: '| } ] }; eager; parent",
                "a.cml; { collections: [ { allow_long_names: | } ] }; true; lazy",
                "a.cml; { use: [ { directory: 'd', rights: [ 'r*', '|' ] } ] }; w*; r*",
                "a.cml; { program: { runner: 'elf', | } }; binary; runner",
                "a.cml; { offer: [ { to: [ '#| ] } ], children: [ { name: 'late', url: '#m.cm' } ] }; #late; parent",
                "a.cml; { children: [ { name: 'c', url: '#m.cm' } ], expose: [ { protocol: 'p', from: |; #c; parent",
                "a.cml; { expose: [ { storage: 's', from: | } ] }; self; parent",
                "app.cml; { use: [ { protocol: \"exa|; example.Echo; example.Inner",
                "mid.cml; { children: [ { name: 's', url: '#meta/server.cm' } ], expose: [ { from: '#s', protocol: [ |; example.Inner; example.Echo",
                "a.cmx; { \"sandbox\": { \"features\": [ \"|; isolated-temp; system-temp",
                "a.cmx; { \"sandbox\": { \"|; services; program"
            })
    void completesHalfTypedText(String file, String marked, String wanted, String unwanted) {
        assertThat(labels(file, marked)).contains(wanted).doesNotContain(unwanted);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '~',
            value = {
                "{ of| }; offer; { offer:  }",
                "{ of|f: [] }; offer; { offer: [] }",
                "{ use: [ { from: | } ] }; parent; { use: [ { from: \"parent\" } ] }",
                "{ use: [ { from: 'p|x' } ] }; parent; { use: [ { from: 'parent' } ] }",
                "{ use: [ { from: 'pa| } ] }; parent; { use: [ { from: 'parent' } ] }"
            })
    void aCompletionSuppliesWhatIsMissing(String marked, String label, String result) {
        for (Completions.Proposal proposal : complete("a.cml", marked)) {
            if (proposal.label().equals(label)) {
                apply(List.of(proposal.edit()));
            }
        }
        assertThat(read("a.cml")).isEqualTo(result);
    }

    @Test
    void nothingIsProposedInAComment() {
        assertThat(complete("a.cml", "{ // pro|")).isEmpty();
    }
}
