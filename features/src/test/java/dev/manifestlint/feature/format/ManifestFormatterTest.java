package dev.manifestlint.feature.format;

import static dev.manifestlint.feature.format.Formatting.cml;
import static dev.manifestlint.feature.format.Formatting.cmx;
import static org.assertj.core.api.Assertions.assertThat;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.source.Format;
import java.util.List;
import org.junit.jupiter.api.Test;

class ManifestFormatterTest {
    private static void assertBecomes(String written, String formatted) {
        assertThat(cml(written)).isEqualTo(formatted);
        assertThat(cml(formatted)).isEqualTo(formatted);
    }

    private static String squeezed(String text, Dialect dialect) {
        return cml(text, dialect).replaceAll("\\s", "").replaceAll(",([]}])", "$1");
    }

    @Test
    void ordersKeysSortsNamesAndCollapsesContainersOfOne() {
        assertBecomes("""
                {"use":[{from:'parent',protocol:["b","B","a.z","a"]},{protocol:["c"]}],"x-y":{},zebra:[],"null":0x1F,
                program:{args:["z","a"],other:{a:1},binary:"bin/app"},include:["b","a"]}""", """
                {
                    include: [
                        "a",
                        "b",
                    ],
                    program: {
                        binary: "bin/app",
                        args: [
                            "z",
                            "a",
                        ],
                        other: { a: 1 },
                    },
                    use: [
                        {
                            protocol: [
                                "a",
                                "a.z",
                                "B",
                                "b",
                            ],
                            from: 'parent',
                        },
                        {
                            protocol: [ "c" ],
                        },
                    ],
                    "x-y": {},
                    zebra: [],
                    "null": 0x1F,
                }
                """);
        assertBecomes("{program:{runner:'elf'}}", "{\n    program: {\n        runner: 'elf',\n    },\n}\n");
    }

    @Test
    void listsWithAnOrderKeepItInEveryDialect() {
        for (Dialect dialect : Dialect.values()) {
            for (String ordered : List.of(
                    "{program:{args:['b','a'],environ:['b','a'],x:{y:['b','a']}}}",
                    "{capabilities:[{value:[2,1]}],use:[{default:['b','a']},{a:1}]}",
                    "{facets:{steps:['b','a']},unknown:['b','a']}")) {
                assertThat(squeezed(ordered, dialect)).isEqualTo(ordered);
            }
            assertThat(squeezed("{facets:{'fuchsia.test':{'deprecated-allowed-packages':['b','a']}}}", dialect))
                    .contains("['a','b']");
        }
    }

    @Test
    void anyKeepsTheKeyOrderOfEitherCompiler() {
        String old = "{environments:[{name:'e',runners:[{from:'self',runner:'r'}]}]}";
        String today = "{environments:[{name:'e',runners:[{runner:'r',from:'self'}]}]}";
        assertThat(squeezed(old, Dialect.V2021)).isEqualTo(old);
        assertThat(squeezed(old, Dialect.CURRENT)).isEqualTo(today);
        assertThat(squeezed(old, Dialect.ANY)).isEqualTo(old);
        assertThat(squeezed("{environments:[{runners:[{from:'self',runner:'r'}],name:'e'}]}", Dialect.ANY))
                .isEqualTo(today);

        String config = "{offer:[{config:'c',from:'self'}]}";
        assertThat(squeezed(config, Dialect.ANY)).isEqualTo(config);
        assertThat(squeezed(config, Dialect.V2021)).isEqualTo("{offer:[{from:'self',config:'c'}]}");
    }

    @Test
    void commentsGoWithTheirElements() {
        assertBecomes("""
                // Licence.


                // About.

                { use: [ { // First.
                  protocol: [ "c", // For c,
                                   // at length.
                    // For b.
                    "b", /* For a. */ "a", "d", /* For d. */
                    // Last.
                  ] } ], //
                    /* A block
                     * of two.
                     */
                  offer: /* Inside. */ [
                  // Nothing.
                  ] }
                // The end.
                """, """
                // Licence.

                // About.
                {
                    use: [
                        {
                            // First.
                            protocol: [
                                /* For a. */
                                "a",

                                // For b.
                                "b",
                                "c", // For c,
                                     // at length.

                                /* For d. */
                                "d",

                                // Last.
                            ],
                        },
                    ], //

                    /* A block
                     * of two.
                     */

                    /* Inside. */
                    offer: [
                        // Nothing.
                    ],
                }

                // The end.
                """);
        assertBecomes("{\n/* a\n * b\n */\nx:1}", "{\n    /* a\n     * b\n     */\n    x: 1,\n}\n");
    }

    @Test
    void aSuppressionMovesAboveWhatItCoveredOnlyIfItMust() {
        assertBecomes("""
                { use: [ // manifest-lint: ignore a -- all
                    { protocol: "p", from: "self" }, // manifest-lint: ignore b -- one,
                                                     // and why
                    { protocol: "q" }, // manifest-lint: ignore c -- stays
                ] }
                """, """
                // manifest-lint: ignore a -- all
                {
                    use: [
                        // manifest-lint: ignore b -- one,
                        // and why
                        {
                            protocol: "p",
                            from: "self",
                        },
                        { protocol: "q" }, // manifest-lint: ignore c -- stays
                    ],
                }
                """);
    }

    @Test
    void aSuppressionOfPartOfAnEntryKeepsThatEntrysLines() {
        assertBecomes("""
                {use:[
                  { path: "/a", directory: "d", // manifest-lint: ignore a -- not the rights
                    rights: ["rw*"] },
                  {path:"/b",storage:"s"}]}
                """, """
                {
                    use: [
                        { path: "/a", directory: "d", // manifest-lint: ignore a -- not the rights
                          rights: ["rw*"] },
                        {
                            storage: "s",
                            path: "/b",
                        },
                    ],
                }
                """);
    }

    @Test
    void keepsLineEnds() {
        for (String end : List.of("\r\n", "\r")) {
            assertBecomes(
                    "/* a\nb */\n{a:1, // c\nb:2}".replace("\n", end),
                    "/* a\nb */\n{\n    a: 1, // c\n    b: 2,\n}\n".replace("\n", end));
        }
    }

    @Test
    void cmxHasSortedKeysAndListsAsTheyAre() {
        String formatted = """
                {
                    "B": {},
                    "program": {
                        "args": [],
                        "binary": "\\u00e9"
                    },
                    "sandbox": {
                        "services": [
                            "b",
                            "a"
                        ]
                    }
                }
                """;
        assertThat(cmx("{'sandbox':{'services':['b','a']},'program':{'binary':'\\u00e9','args':[]},'B':{}}"
                                .replace('\'', '"'))
                        .text())
                .isEqualTo(formatted);
        assertThat(cmx(formatted).changed()).isFalse();
        assertThat(cmx(formatted.strip()).changed()).isFalse();
    }

    @Test
    void whatDoesNotParseIsLeftAlone() {
        for (String broken : List.of("", "{a:1 b:2}", "{a:[}", "{\u201ca\u201d:1}", "{a:1} /*")) {
            Formatted formatted = ManifestFormatter.format(Formatting.parse(broken), Format.CML, Dialect.ANY);
            assertThat(formatted.text()).isEqualTo(broken);
            assertThat(formatted.obstacle().label()).isEqualTo("it has a syntax error");
        }
        assertThat(cmx("{\"a\":1,}").obstacle().label()).isEqualTo("it has a trailing comma, which is not strict JSON");
    }
}
