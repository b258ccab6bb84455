package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigurationSchemaTest extends CliTest {
    private static final String FILE = "docs/manifest-lint.schema.json";
    private static final Cli REPOSITORY = new Cli(Cli.PROJECT_ROOT);
    private static final SchemaRegistry REGISTRY = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);
    private static final Cli.Result PRINTED = REPOSITORY.run("schema");
    private static final JsonMapper JSON5 = JsonMapper.builder()
            .enable(
                    JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES,
                    JsonReadFeature.ALLOW_SINGLE_QUOTES,
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();

    private static List<?> errorsIn(String configuration) throws IOException {
        assertThat(PRINTED.err()).isEmpty();
        Schema schema = REGISTRY.getSchema(PRINTED.json());
        return schema.validate(JSON5.readTree(configuration));
    }

    @Test
    void theCommittedSchemaIsFresh() {
        assertThat(PRINTED.err()).isEmpty();
        assertThat(REPOSITORY.read(FILE))
                .withFailMessage("A rule or a configuration key has changed. Run: bin/manifest-lint schema > " + FILE)
                .isEqualTo(PRINTED.out());
    }

    @Test
    void itIsAValidSchema() {
        assertThat(REGISTRY.getSchema(SchemaLocation.of("classpath:draft-07/schema"))
                        .validate(PRINTED.json()))
                .isEmpty();
        assertThat(PRINTED.json()
                        .at("/properties/rules/allOf/0/properties/schema~1syntax/description")
                        .asText())
                .isNotBlank();
    }

    @Test
    void takesTheManualsExample() throws IOException {
        assertThat(errorsIn(REPOSITORY.read("docs/configuration.md").split("```(json5)?", -1)[1]))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{}",
                "{ $schema: './manifest-lint.schema.json', dialect: '2021' }",
                "{ exclude: 'a/', fragments: [], api_level: 'HEAD' }",
                "{ api_level: 27 }",
                "{ restrict: [ { capability: 'x.*', to: [] } ] }",
                "{ rules: { routing: 'off', 'rights/': 'note', 'schema/syntax': 'error', 'policy/own': 'warning' } }",
                "{ ignore: [ { paths: 'a', rules: 'routing', reason: 'r' } ] }",
                "{ ignore: [ { paths: [ 'a' ], rules: [ 'schema/syntax', 'policy/own' ], reason: 'r' } ] }",
            })
    void takesWhatTheLinterTakes(String configuration) throws IOException {
        cli.write("manifest-lint.json5", configuration);
        assertThat(cli.run("format").exit()).isZero();
        assertThat(errorsIn(configuration)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[]",
                "{ dialekt: 'any' }",
                "{ $schema: 1 }",
                "{ dialect: '2020' }",
                "{ exclude: [ 1 ] }",
                "{ api_level: 0 }",
                "{ restrict: [ { capability: 'x.*' } ] }",
                "{ api_level: 'soon' }",
                "{ child_urls: { a: [] } }",
                "{ rules: { 'schema/syntax': 'loud' } }",
                "{ rules: { 'schema/sintax': 'off' } }",
                "{ rules: { routes: 'off' } }",
                "{ ignore: [ { paths: 'a', rules: 'routing' } ] }",
                "{ ignore: [ { paths: 'a', rules: 'routing', reason: ' ' } ] }",
                "{ ignore: [ { paths: [], rules: 'routing', reason: 'r' } ] }",
                "{ ignore: [ { paths: [ 'a', 'a' ], rules: 'routing', reason: 'r' } ] }",
                "{ ignore: [ { paths: 'a', rules: 'routing/nothing', reason: 'r' } ] }",
                "{ ignore: [ { paths: 'a', rules: [ 'routing/nothing' ], reason: 'r' } ] }",
            })
    void refusesWhatTheLinterRefuses(String configuration) throws IOException {
        cli.write("manifest-lint.json5", configuration);
        assertThat(failure("format")).contains("manifest-lint.json5:1:");
        assertThat(errorsIn(configuration)).isNotEmpty();
    }
}
