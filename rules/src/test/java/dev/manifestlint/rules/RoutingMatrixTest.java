package dev.manifestlint.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.manifestlint.engine.base.Tables;
import dev.manifestlint.finding.Finding;
import dev.manifestlint.finding.Level;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every cell of what today's compiler allows in {@code use}, {@code offer} and {@code expose}, stated apart from the product's tables. */
class RoutingMatrixTest {
    private static final List<String> SOURCES = List.of(
            "parent", "self", "framework", "debug", "void", "#kid", "#group", "#disk", "parent/d", "self/d", "#kid/d");

    /** Section, type, then a y or n for each source above. */
    private static final String SOURCE_MATRIX = """
            use    protocol     y y y y n y n y y y y
            use    service      y y y n n y y n y y y
            use    directory    y y y n n y n y y y y
            use    storage      n n n n n n n n n n n
            use    event_stream y n n n n y n n n n n
            use    runner       y n y n n y n y y y y
            use    config       y y y n n y n y y y y
            use    dictionary   y y y n n y n y y y y
            offer  protocol     y y y n y y n y y y y
            offer  service      y y y n y y y n y y y
            offer  directory    y y y n y y n n y y y
            offer  storage      y y n n y n n n n n n
            offer  runner       y y y n n y n n y y y
            offer  resolver     y y y n n y n n y y y
            offer  event_stream y n y n y y n n n n n
            offer  dictionary   y y y n y y n n y y y
            offer  config       y y y n y y n n y y y
            expose protocol     n y y n y y n y n y y
            expose service      n y y n y y y n n y y
            expose directory    n y y n y y n n n y y
            expose runner       n y y n n y n n n y y
            expose resolver     n y y n n y n n n y y
            expose dictionary   n y y n y y n n n y y
            expose config       n y y n y y n n n y y
            expose event_stream n n n n n n n n n n n
            expose storage      n n n n n n n n n n n
            """;

    /** Section, a change to a valid entry, and the types that still compile with it. */
    private static final String OPTION_MATRIX = """
            use    | NAMES                               | protocol service event_stream
            use    | path: '/p'                          | protocol service directory storage event_stream runner config dictionary
            use    | path: null                          | protocol service event_stream runner config
            use    | rights: null                        | protocol service storage event_stream runner config dictionary
            use    | key: null                           | protocol service directory storage event_stream runner dictionary
            use    | type: null                          | protocol service directory storage event_stream runner dictionary
            use    | availability: 'required'            | protocol service directory storage config dictionary
            use    | availability: 'transitional'        | protocol service directory storage dictionary
            use    | availability: 'same_as_target'      |
            use    | dependency: 'weak'                  |
            use    | dependency: 'weak'; from: '#kid'    | protocol service directory event_stream runner config dictionary
            use    | numbered_handle: 255                | protocol
            use    | numbered_handle: 256                |
            use    | numbered_handle: 1; path: '/p'      |
            use    | filter: { name: 'x' }               | event_stream
            use    | scope: [ '#kid', '#group' ]         | protocol service directory storage event_stream runner config dictionary
            use    | default: true                       | protocol service directory storage event_stream runner dictionary
            use    | as: 'y'                             |
            offer  | NAMES                               | protocol service directory storage runner resolver event_stream dictionary config
            offer  | NAMES; as: 'y'                      |
            offer  | as: 'y'                             | protocol service directory storage runner resolver event_stream dictionary config
            offer  | to: '#group'                        | protocol service directory storage runner resolver event_stream dictionary config
            offer  | to: 'all'                           | protocol dictionary
            offer  | to: [ 'all' ]                       |
            offer  | to: 'self/d'                        | protocol service directory runner resolver dictionary config
            offer  | to: 'self/d/e'                      |
            offer  | dependency: 'weak'                  | protocol service directory dictionary
            offer  | from: [ 'parent' ]                  | service
            offer  | from: [ 'parent', '#kid' ]          | service
            offer  | TWICE                               | service
            offer  | rights: [ 'r*' ]; subdir: 's'       | protocol service directory storage runner resolver event_stream dictionary config
            offer  | availability: 'same_as_target'      | protocol service directory storage runner resolver event_stream dictionary config
            offer  | to: '#gone'                         |
            offer  | to: '#gone'; target_availability: 'unknown'   | protocol service directory storage runner resolver event_stream dictionary config
            offer  | from: '#gone'; source_availability: 'unknown' | protocol service directory event_stream dictionary config
            offer  | from: '#gone'; source_availability: 'unknown'; availability: 'required' |
            offer  | from: 'void'; availability: 'transitional'    |
            expose | NAMES                               | protocol service directory runner resolver dictionary config
            expose | NAMES; as: 'y'                      |
            expose | to: 'framework'                     | protocol service directory runner resolver dictionary config
            expose | to: 'framework'; subdir: 's'        | protocol service runner resolver dictionary config
            expose | from: [ '#kid' ]                    | service
            expose | TWICE                               | service
            expose | dependency: 'weak'                  |
            expose | availability: 'transitional'        | protocol service directory runner resolver dictionary config
            """;

    private static final Map<String, String> DECLARATIONS = Map.of(
            "protocol", "",
            "service", "",
            "directory", "path: '/x', rights: [ 'r*' ]",
            "storage", "from: 'parent', backing_dir: 'b', storage_id: 'static_instance_id'",
            "runner", "path: '/x'",
            "resolver", "path: '/x'",
            "dictionary", "",
            "config", "type: 'bool', value: true");

    @TempDir
    Path folder;

    static Stream<Arguments> cells() {
        List<Arguments> cells = new ArrayList<>();
        for (List<String> row : SOURCE_MATRIX.lines().map(Tables::words).toList()) {
            for (int i = 0; i < SOURCES.size(); i++) {
                String change = "from: '" + SOURCES.get(i) + "'"
                        + (SOURCES.get(i).equals("void") ? "; availability: 'optional'" : "");
                cells.add(Arguments.of(
                        row.get(0), row.get(1), change, row.get(i + 2).equals("y")));
            }
            for (String[] option :
                    OPTION_MATRIX.lines().map(line -> line.split("\\|", -1)).toList()) {
                if (option[0].strip().equals(row.get(0))) {
                    cells.add(Arguments.of(
                            row.get(0),
                            row.get(1),
                            option[1].strip(),
                            Tables.words(option[2]).contains(row.get(1))));
                }
            }
        }
        return cells.stream();
    }

    @ParameterizedTest(name = "{0} {1} with {2}")
    @MethodSource("cells")
    void compilesOnlyWhereTheMatrixSays(String section, String type, String change, boolean compiles) {
        Scratch project = new Scratch(folder);
        String manifest = manifestWith(section, type, change);
        project.write("a.cml", manifest);
        List<String> refusals = project.findings("--dialect current").stream()
                .filter(each -> each.level() == Level.ERROR
                        && !Scratch.PRELOADED
                                .catalog()
                                .get(each.ruleId())
                                .tags()
                                .contains("runtime"))
                .map(Finding::message)
                .toList();
        assertThat(refusals.isEmpty())
                .as("%s with %s gives %s", section + " " + type, change, refusals)
                .isEqualTo(compiles);
    }

    private static String manifestWith(String section, String type, String change) {
        Map<String, String> fields =
                new LinkedHashMap<>(Map.of(type, change.contains("NAMES") ? "[ 'x', 'z' ]" : "'x'"));
        fields.putAll(
                switch (section + " " + type) {
                    case "use directory" -> Map.of("path", "'/x'", "rights", "[ 'r*' ]");
                    case "use storage", "use dictionary" -> Map.of("path", "'/x'");
                    case "use config" -> Map.of("key", "'k'", "type", "'bool'");
                    default ->
                        section.equals("use")
                                ? Map.of()
                                : section.equals("offer")
                                        ? Map.of("from", "'parent'", "to", "'#other'")
                                        : Map.of("from", "'#kid'");
                });
        for (String assignment : change.split("; ", -1)) {
            if (assignment.contains(": ")) {
                fields.put(assignment.split(": ", 2)[0], assignment.split(": ", 2)[1]);
            }
        }
        String entry = fields.entrySet().stream()
                .map(field -> field.getKey() + ": " + field.getValue())
                .collect(Collectors.joining(", ", "{", "}"));
        String declared = DECLARATIONS.containsKey(type) ? "{ " + type + ": 'x', " + DECLARATIONS.get(type) + " }" : "";
        return """
                { children: [ { name: 'kid', url: '#meta/kid.cm' }, { name: 'other', url: '#meta/other.cm' } ],
                  collections: [ { name: 'group', durability: 'transient' } ],
                  capabilities: [ { dictionary: 'd' }, { storage: 'disk', from: 'parent', backing_dir: 'b', storage_id: 'static_instance_id' }, %s ],
                  %s: [ %s ] }
                """.formatted(declared, section, change.equals("TWICE") ? entry + ", " + entry : entry);
    }
}
