package dev.manifestlint.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.manifestlint.finding.Finding;
import dev.manifestlint.finding.Level;
import dev.manifestlint.finding.Place;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a broken route suggests, and what it owns up to. */
class RouteAdviceTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "example.disk.Reader, example.desk.Reader, true",
        "example.sys.Realm, example.sys2.Realm, true",
        "example.ui.Scene, example.iu.Scene, true",
        "exampel.disk.Reader, example.disk.Reader, true",
        "example.device.Controller, example.thermal.Controller, false",
        "example.sys.Launcher, example.process.Launcher, false",
    })
    void suggestsOnlyNamesThatAreNearWhereTheyDiffer(String used, String offered, boolean suggested) {
        assertThat(breakOf(offered, "'" + used + "'").message().contains("Did you mean `" + offered + "`"))
                .isEqualTo(suggested);
    }

    @ParameterizedTest
    @CsvSource({"example.Echo, true", "fuchsia.logger.LogSink, false", "fuchsia.inspect.InspectSink, false"})
    void neverAdvisesGivingUpDiagnostics(String used, boolean mayBeGivenUp) {
        String help = breakOf("example.other.Thing", "'" + used + "'").help();
        assertThat(help).startsWith("Add { protocol: \"" + used + "\"");
        assertThat(help.contains("stop using it")).isEqualTo(mayBeGivenUp);
    }

    @Test
    void doesNotSuggestAnOfferThatTheChildUsesToo() {
        assertThat(breakOf("example.desk.Reader", "'example.desk.Reader', 'example.disk.Reader'")
                        .message())
                .contains("example.disk.Reader")
                .doesNotContain("Did you mean");
    }

    @Test
    void doesNotSuggestAnExposeThatTheParentTakesToo() {
        Scratch project = new Scratch(folder);
        project.write("realm.cml", """
                { children: [ { name: 'app', url: '#meta/app.cm' } ],
                  expose: [ { protocol: [ 'example.Reader', 'example.Leader' ], from: '#app' } ] }""");
        project.write(
                "app.cml",
                "{ capabilities: [ { protocol: 'example.Reader' } ], expose: [ { protocol: 'example.Reader', from: 'self' } ] }");
        assertThat(project.findings(""))
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains("example.Leader")
                .doesNotContain("Did you mean");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {"'example.Leader' | true", "'example.Leader', 'example.Reader' | false"})
    void suggestsFromADictionaryOnlyWhatIsNotTakenFromIt(String used, boolean suggested) {
        Scratch project = new Scratch(folder);
        project.write("realm.cml", """
                { children: [ { name: 'app', url: '#meta/app.cm' } ], capabilities: [ { dictionary: 'd' } ],
                  offer: [ { dictionary: 'd', from: 'self', to: '#app' },
                           { protocol: 'example.Reader', from: 'parent', to: 'self/d' } ] }""");
        project.write("app.cml", "{ use: [ { protocol: [ " + used + " ], from: 'parent/d' } ] }");
        assertThat(project.findings("").get(0).message().contains("Did you mean `example.Reader`"))
                .isEqualTo(suggested);
    }

    @Test
    void aGuessedChildNamesItsRivals() {
        Scratch project = new Scratch(folder);
        project.write("a/realm.cml", "{ children: [ { name: 'app', url: '#meta/app.cm' } ] }");
        project.write("a/app.cml", "{ use: [ { protocol: 'example.A' } ] }");
        project.write("b/app.cml", "{}");
        project.write("c/app.cml", "{}");
        Finding finding = project.findings("").get(0);
        assertThat(finding.level()).isEqualTo(Level.WARNING);
        assertThat(finding.related())
                .extracting(Place::label)
                .containsExactly("`#app` is guessed to be `a/app.cml`, but could be `b/app.cml` or `c/app.cml`");
    }

    private Finding breakOf(String offered, String used) {
        Scratch project = new Scratch(folder);
        project.write("realm.cml", """
                { children: [ { name: 'app', url: '#meta/app.cm' } ],
                  offer: [ { protocol: '%s', from: 'parent', to: '#app' } ] }""".formatted(offered));
        project.write("app.cml", "{ use: [ { protocol: [ " + used + " ] } ] }");
        return project.findings("").get(0);
    }
}
