package dev.manifestlint.engine.platform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.fact.cml.Availability;
import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.fact.cml.Rights;
import dev.manifestlint.fact.cml.Unseen;
import dev.manifestlint.fact.cmx.Feature;
import dev.manifestlint.fact.cmx.SandboxRequest;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Validates the data files, so that a run need not. */
class TablesTest {
    private static final String NAME = "\\w[\\w.-]*";
    private static final String NAMES = NAME + "( " + NAME + ")*";
    private static final String SHARD = "[\\w-]+(/[\\w-]+)+";
    private static final String TEXT = ".+";
    private static final String SENTENCE = ".+\\.";
    private static final String PATH_PATTERN = "([\\w./ -]|\\{(\\w+(:crate|:file|:so)?\\|?)+})+";
    private static final String TYPE = oneOf(CapabilityType.values());
    private static final String ENTRY = "(use|offer|expose|capabilities) " + TYPE + " " + NAME + "( "
            + oneOf(Availability.values()) + "| or " + NAME + ")?";

    /** The forms of a table's names and columns. A column marked ? is optional, + may be repeated, and * is both. */
    private record Schema(String name, Map<String, String> columns) {
        static Schema of(String name, String... columnsAndForms) {
            Map<String, String> columns = new HashMap<>(
                    Map.of("dialects", "2021|current|2021 current", "source+", "[\\w-]+/[\\w.-]+:\\w[\\w./-]*"));
            for (String line : columnsAndForms) {
                String[] columnAndForm = line.split(" ", 2);
                columns.put(columnAndForm[0], columnAndForm[1]);
            }
            return new Schema(name, columns);
        }
    }

    private static Schema schemaOf(Table table) {
        return switch (table) {
            case SDK_SHARDS ->
                Schema.of(
                        SHARD + "|~\\S+",
                        "like? " + TEXT,
                        "adds* " + ENTRY,
                        "newly-adds* " + ENTRY,
                        "declares? " + NAMES,
                        "sets* (program|facets) " + NAME + " " + NAME,
                        "lists* (program|facets) " + NAME + " " + NAME,
                        "needless? .*[^.]",
                        "may-add* anything|facets|" + oneOf(Unseen.Part.values()) + "( " + NAMES + ")?");
            case MOVED_INCLUDES -> Schema.of("\\S+/", "now? \\S+/");
            case FRAMEWORK -> Schema.of(TYPE + " " + NAME, "rights? (" + String.join("|", Rights.SINGLE) + "| )+");
            case RETIRED ->
                Schema.of(
                        "(protocol|directory) " + NAME,
                        "successor? .*[^.]",
                        "status? deprecated|superseded",
                        "level? \\d+",
                        "cmx? fine",
                        "fidl? unmarked");
            case PROTOCOLS -> Schema.of("fuchsia(\\.[a-z][a-z0-9]*)+\\.[A-Z]\\w*");
            case CAPABILITIES -> Schema.of("(directory|protocol) " + NAME, "absent-from? .*[^.]");
            case IMPLIED_NEEDS ->
                Schema.of(
                        "library (//|pkg/)[\\w/:-]+|protocol " + NAME,
                        "needs+ " + NAME + "( or " + NAME + ")*",
                        "otherwise .*[^.]",
                        "tests? exempt");
            case DIAGNOSTICS -> Schema.of(TYPE + " " + NAME, "carries .*[^.]");
            case PRODUCTS -> Schema.of("(build-type|feature-level|index) [a-z]+", "path? \\S+", "setting? " + NAMES);
            case SECURITY_POLICY ->
                Schema.of(
                        "(file|job|setting) \\S+",
                        "build-types? ((eng|userdebug|user) ?)+",
                        "role? base|settings",
                        "program-key? " + NAME,
                        "runner? " + NAME,
                        "shape? boolean|string|object|list",
                        "most? \\d+",
                        "choices? " + NAMES);
            case ASSEMBLED_REALMS ->
                Schema.of(
                        "[a-z]+",
                        "base \\S+\\.cml",
                        "config-child? fuchsia-boot:\\S+",
                        "offers* " + TYPE + " " + NAMES);
            case BUILD_DEMANDS ->
                Schema.of(
                        "(feature|check) \\w+",
                        "on-in? gn|assembly",
                        "folder? \\S+",
                        "dictionary? " + NAMES,
                        "shown-by? \\S+",
                        "declared-by? " + NAMES,
                        "only-with-label? " + NAMES,
                        "bazel-rules? " + NAMES,
                        "gn-follows? " + NAMES,
                        "bazel-follows? " + NAMES,
                        "runners* " + NAMES);
            case BUILD_TEMPLATES ->
                Schema.of(
                        "(ending |word )?\\w+",
                        "kind? " + oneOf(BuildTemplate.Kind.values()).replace('_', '-'),
                        "testonly? always",
                        "tree-path* " + PATH_PATTERN,
                        "sdk-path* " + PATH_PATTERN,
                        "bazel-path* " + PATH_PATTERN,
                        "later-tree-path* " + PATH_PATTERN,
                        "implied-path* [\\w./-]+",
                        "name-setting? \\w+",
                        "default-name? target",
                        "installs-deps? " + NAMES,
                        "unit-tests? \\w+ \\w+",
                        "test-manifests? meta|generated",
                        "wraps? package|component",
                        "shard-setting? " + NAME);
            case RUNNERS -> Schema.of(NAME + "|fuchsia-pkg://[^#]+", "loads? " + NAMES, "needs? " + NAMES);
            case ELF_KEYS -> Schema.of(NAME, "shape? list", "choices? " + NAMES, "mistaken-as? " + NAMES);
            case TEST_FACETS -> Schema.of(NAME, "holds realm|packages", "mistaken-as? " + NAMES);
            case TEST_REALMS ->
                Schema.of(
                        NAME + "|\\*",
                        "offers* " + TYPE + " " + NAMES,
                        "optional? " + NAMES,
                        "holds* " + NAMES,
                        "may-offer? " + TYPE + "( " + TYPE + ")*",
                        "debug? " + NAMES,
                        "suite? " + NAME,
                        "default? " + NAME);
            case TEST_TYPES ->
                Schema.of(NAME, "collection " + NAME, "declared-in \\S+\\.cml", "offers+ " + TYPE + " " + NAMES);
            case DRIVER_COLLECTIONS ->
                Schema.of(
                        NAME + "|\\*",
                        "runner? " + NAME,
                        "realm? " + NAME,
                        "set? " + NAME,
                        "like? " + NAME,
                        "offers* " + TYPE + " " + NAMES,
                        "may-add* " + TYPE + " " + NAMES,
                        "may-offer? " + TYPE,
                        "optional? " + NAMES,
                        "holds* " + NAMES);
            case SANDBOX_FEATURES ->
                Schema.of(
                        NAME,
                        "status " + oneOf(Feature.Status.values()).replace('_', '-'),
                        "risk " + oneOf(Feature.Risk.values()),
                        "grants .*[^.]",
                        "successor? " + NAME,
                        "advice? " + SENTENCE);
            case ALLOW_LISTS ->
                Schema.of("(?!features)" + oneOf(SandboxRequest.Kind.values()) + " \\S+", "list " + NAME);
            case PRIVILEGED -> Schema.of("(program|" + TYPE + ") " + NAME, "when? " + NAMES);
            case MIGRATIONS ->
                Schema.of(
                        "(include|service|feature|dev) \\S+",
                        "like* " + TEXT,
                        "include? " + SHARD + "\\.shard\\.cml",
                        "supplies? " + NAMES,
                        "use* \\{ .+ }",
                        "program* \\w+: .+",
                        "comment? " + SENTENCE,
                        "protocols? " + NAMES,
                        "needs* " + TYPE + " .+",
                        "seen-as? \\S+( \\S+)*",
                        "remark* " + SENTENCE,
                        "todo* " + SENTENCE,
                        "blocker? " + TEXT);
            case FACET_MIGRATIONS ->
                Schema.of(
                        NAME + " " + NAME,
                        "becomes children|uses",
                        "sets* " + NAME + " " + NAME,
                        "remark* " + SENTENCE);
        };
    }

    private static String oneOf(Enum<?>[] constants) {
        return Stream.of(constants)
                .map(constant -> constant.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining("|", "(", ")"));
    }

    @ParameterizedTest
    @EnumSource
    void everyRowFitsItsTable(Table table) {
        Schema schema = schemaOf(table);
        assertThat(table.rows()).isNotEmpty();
        for (Row row : table.rows()) {
            String place = table.fileName() + ", " + row.name();
            assertThat(row.name()).as(place).matches(schema.name());
            assertThat(row.columns())
                    .as(place)
                    .isSubsetOf(schema.columns().keySet().stream()
                            .map(TablesTest::unmarked)
                            .toList());
            schema.columns()
                    .forEach((column, form) -> assertThat(row.lines(unmarked(column)))
                            .as(place + ", " + column)
                            .hasSizeBetween(
                                    column.matches(".*[?*]") ? 0 : 1, column.matches(".*[+*]") ? Integer.MAX_VALUE : 1)
                            .allMatch(value -> value.matches(form), form));
        }
    }

    private static String unmarked(String column) {
        return column.replaceFirst("[?*+]$", "");
    }

    @Test
    void everyBuildTemplateHasAKindAndRefersToKnownOnes() {
        for (Row row : Table.BUILD_TEMPLATES.rows()) {
            boolean hint = row.name().contains(" ");
            assertThat(row.lines("kind")).as(row.name()).hasSize(hint ? 0 : 1);
            assertThat(Stream.concat(
                            row.words("installs-deps").stream(),
                            row.words("unit-tests").stream().limit(1)))
                    .as(row.name())
                    .allMatch(other -> BuildTemplate.named(other).kind() == BuildTemplate.Kind.BINARY);
        }
    }

    @Test
    void aShardsOwnRowBeatsAPattern() {
        assertThat(SdkShard.named("vulkan/client.shard.cml").name()).isEqualTo("vulkan/client");
        assertThat(SdkShard.named("vulkan/other.shard.cml").adds(Dialect.CURRENT))
                .isEmpty();
    }

    @Test
    void aShardAddsOnlyWhatHoldsInTheDialect() {
        SdkShard vulkan = SdkShard.named("vulkan/client.shard.cml");
        String recent = "use protocol fuchsia.sysmem2.Allocator";
        assertThat(vulkan.adds(Dialect.CURRENT)).contains(recent);
        assertThat(vulkan.adds(Dialect.ANY)).isNotEmpty().doesNotContain(recent);
        assertThat(SdkShard.named("inspect/client.shard.cml").adds(Dialect.V2021))
                .isEmpty();
    }

    /** Otherwise a rule would report as absent what the shard holds. */
    @Test
    void aShardMayAddWhatItAdds() {
        for (Row row : Table.SDK_SHARDS.rows()) {
            SdkShard shard = new SdkShard(row);
            for (String route : shard.adds(Dialect.CURRENT)) {
                String[] words = route.split(" ", -1);
                assertThat(shard.mayAdd())
                        .as(row.name() + ", " + route)
                        .anyMatch(part -> part.matches(
                                "anything|" + words[0] + "s?(( .+)? " + Pattern.quote(words[2]) + "( .+)?)?"));
            }
        }
    }

    @Test
    void aFeatureHasAdviceOnlyIfItIsOnItsWayOut() {
        for (Row row : Table.SANDBOX_FEATURES.rows()) {
            Feature feature = Feature.named(row.name());
            assertThat(!feature.advice().isEmpty())
                    .as(row.name())
                    .isEqualTo(feature.retired() || feature.status() == Feature.Status.DEPRECATED);
            if (feature.status() == Feature.Status.RENAMED || feature.successor() != null) {
                assertThat(feature.successor()).as(row.name()).isIn(Feature.accepted());
            }
        }
    }

    @Test
    void migrationsReferToWhatIsKnown() {
        for (Row row : Table.MIGRATIONS.rows()) {
            String[] words = row.name().split(" ", -1);
            if (words[0].equals("feature")) {
                assertThat(words[1]).isIn(Feature.names());
            } else if (words[0].equals("include")) {
                assertThat(SdkShard.named(words[1] + ".shard.cmx").name()).isEqualTo(words[1]);
            }
            assertThat(row.lines("include")).allMatch(shard -> SdkShard.named(shard) != null);
            assertThat(row.lines("like"))
                    .allMatch(other ->
                            Table.MIGRATIONS.required(other).lines("like").isEmpty());
            assertThat(row.lines("blocker").isEmpty())
                    .as(row.name())
                    .isEqualTo(row.lines("todo").isEmpty());
        }
    }
}
