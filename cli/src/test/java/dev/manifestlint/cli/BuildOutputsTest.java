package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that a build writes: generated manifests, and the listing of a package. */
class BuildOutputsTest extends CliTest {
    private static final String FIXABLE = "{ use: [ { directory: 'd', path: '/d', rights: [ 'r*', 'r*' ] } ] }";

    @Test
    void aGeneratedManifestIsNeverRewritten() {
        cli.write("BUILD.gn", "fuchsia_driver_dml(\"dml\") { driver_name = \"golden\" }");
        cli.write("meta/golden.cml", FIXABLE);
        cli.write("marked.cml", "// GENERATED. DO NOT EDIT.\n" + FIXABLE);
        cli.write("started.cml", "// Generated from a template, to be edited.\n" + FIXABLE);

        for (String command : List.of("check --diff", "format --diff")) {
            assertThat(cli.run(command).out())
                    .as(command)
                    .contains("b/started.cml")
                    .doesNotContain("b/marked.cml", "b/meta/golden.cml");
        }
        assertThat(cli.run("format marked.cml").err())
                .contains("skipped marked.cml: it is generated", "formatted 0 files");
    }

    @Test
    void aPackageManifestListsProgramsButNotWhatIsInMeta() {
        cli.write("package_manifest.json", """
                { "version": "1", "blobs": [ { "path": "meta/" }, { "path": "driver/siren.so" } ] }""");
        String driver = "{ program: { runner: 'driver', binary: '%s', bind: 'meta/bind/siren.bindbc' } }";
        cli.write("right.cml", driver.formatted("driver/siren.so"));
        cli.write("wrong.cml", driver.formatted("driver/sirens.so"));

        assertThat(cli.run("check --package-manifest package_manifest.json right.cml")
                        .exit())
                .isZero();
        assertThat(cli.run("check --package-manifest package_manifest.json wrong.cml")
                        .out())
                .contains("schema/not-in-package", "Did you mean `driver/siren.so`");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            { "version": "2", "blobs": [] }      | `version`
            { "version": "1" }                   | no list `blobs`
            { "version": "1", "blobs": [ {} ] }  | no `path`
            { "version":                         | not valid JSON
            <package name="a"/>                  | not a FINI manifest
            bin/app                              | not a FINI manifest
            """)
    void anUnknownListingIsRefused(String text, String cause) {
        cli.write("listing", text);
        cli.write("a.cml", "{}");
        assertThat(failure("check --package-manifest listing a.cml")).contains(cause);
    }
}
