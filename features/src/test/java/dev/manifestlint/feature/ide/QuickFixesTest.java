package dev.manifestlint.feature.ide;

import static org.assertj.core.api.Assertions.assertThat;

import dev.manifestlint.finding.Finding;
import dev.manifestlint.finding.Fix;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuickFixesTest extends EditorTest {
    private void choose(String file, String piece, String title) {
        Map<String, Fix> fixes = fixes(file, piece);
        assertThat(fixes).containsKey(title);
        apply(fixes.get(title).edits());
    }

    /** What a check of the edited files reports. */
    private List<String> messages() {
        return project.findings(String.join(" ", edited)).stream()
                .map(Finding::message)
                .toList();
    }

    @Test
    void addsTheMissingOfferFromTheUse() {
        project.write("realm.cml", REALM.replace(OFFER, ""));
        edited.add("app.cml");
        choose("app.cml", "example.|Echo", "Offer protocol `example.Echo` from `#mid` to `#app` in realm.cml");
        assertThat(read("realm.cml")).contains("""
                    offer: [
                        {
                            protocol: "example.Echo",
                            from: "#mid",
                            to: [ "#app" ],
                        },
                    ],
                """);
        assertThat(messages()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "%s }",
                "%s, }",
                "%s // c\n}",
                "%s, offer: [] }",
                "%s,\r\n offer: [\r\n  { protocol: 'example.Echo', from: 'parent', to: [ '#other' ] } // c\r\n ] }"
            })
    void addsAnOfferInAnyLayout(String layout) {
        type(
                "realm.cml",
                layout.formatted(
                        "{ children: [ { name: 'app', url: '#meta/app.cm' }, { name: 'other', url: '#meta/unknown.cm' } ]"));
        choose("realm.cml", "'a|pp'", "Offer protocol `example.Echo` from `parent` to `#app` in realm.cml");
        assertThat(messages()).isEmpty();
    }

    @Test
    void exposesOnlyWhatTheChildHas() {
        type("server.cml", SERVER.replace(EXPOSE, ""));
        choose("server.cml", "example.|Inner", "Expose protocol `example.Inner` from `self` in server.cml");
        assertThat(messages()).isEmpty();
        type("server.cml", "{}");
        assertThat(fixes("mid.cml", "example.|Inner").keySet())
                .containsExactly("Suppress routing/not-exposed here, with a reason");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "app.cml; example.Echo; example.Eh|co; example.Echo",
                "app.cml; use:; us|se:; use",
                "realm.cml; from: \"#mid; from: \"#md|i; #mid",
                "mid.cml; example.Inner; example.In|er; example.Inner",
                "realm.cml; meta/mid.cm; meta/mid.c|ml; meta/mid.cm"
            })
    void takesEachDidYouMean(String file, String right, String wrong, String meant) {
        String sound = read(file);
        type(file, sound.replace(right, wrong.replace("|", "")));
        choose(file, wrong, "Write `" + meant + "`");
        assertThat(read(file)).isEqualTo(sound);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{ x1: 1,\n x2: 2 }", "{\n x1: 1,\n x2: 2\n}", "{ use: [\n ], x1: 1, // c\n x2: 2 }"})
    void aSuppressionHidesItsFinding(String text) {
        type("a.cml", text.replace("{ x1", "{ facets: {},\n x1"));
        choose("a.cml", "x|1", "Suppress schema/unknown-key here, with a reason");
        assertThat(messages()).singleElement().asString().contains("`x2`");
    }

    @Test
    void aFormatWithoutCommentsIsSuppressedInTheConfiguration() {
        for (String file : List.of("a[1].cmx", "b.cmx")) {
            type(file, "{ \"program\": { \"binary\": \"bin/a\" }, \"x1\": 1 }");
            choose(file, "x|1", "Suppress schema/unknown-key for this file in manifest-lint.json5, with a reason");
            assertThat(project.findings(file)).isEmpty();
        }
    }
}
