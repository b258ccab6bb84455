package dev.manifestlint.engine.input.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuildScriptTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', nullValues = "unknown", textBlock = """
            t("a") { key = "x" }                                     | x
            v = "x" t("a") { key = "${v}/$target_name.y" + "z" }     | x/a.yz
            t("a") { key = rebase_path("x") }                        | x
            t("a") { key = rebase_path("x", root_build_dir) }        | unknown
            t("a") { key = "$root_out_dir/x" }                       | unknown
            t("a") { if (b == "}") { key = "x" } }                   | unknown
            t("a") { key = "x" if (b) { key = "y" } }                | unknown
            t("a") { key = "x" if (b) { key += "y" } }               | unknown
            v = [ "x" ] t("a") { key = v[0] }                        | unknown
            v = "x" foreach(v, w) { t("a") { key = v } }             | unknown
            t("a") { forward_variables_from(invoker, "*") }          | unknown
            if (b) { } else if (c) { t("a") { key = "x" } }          | x
            t("a") { if (b) { key = "x" } else { key = "x" } }       | x
            if (b) { v = "x" } t("a") { key = v }                    | unknown
            if (b) { v = "x" t("a") { key = v } }                    | x
            if (b) { v = "x" } else { t("a") { key = v } }           | unknown
            foreach(v, [ "x" ]) { w = "$v.y" t("a") { key = w } }    | x.y
            v = "x" foreach(v, [ "y" ]) { } t("a") { key = v }       | x
            v = { w = "x" } t("a") { key = v.w + "${v.w}" }          | xx
            v = { w = "x" } v.w = "y" t("a") { key = v.w }           | y
            t("a") { key = string_replace("x-y", "-", "_") }         | x_y
            v = 1 t("a") { key = v + 1 }                             | unknown
            t("a") { other = !b && c(d) != 1 }                       | absent
            """)
    void readsGn(String text, String expected) {
        assertThat(new BuildScript(text, false).calls)
                .singleElement()
                .extracting(call -> call.text("key", "absent"))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', nullValues = "unknown", textBlock = """
            t(name = "a", key = 'x')                                 | x
            V = "x" t(name = "a", key = V + "y", deps = [":b"])      | xy
            t(name = "a", key = "x" if b else "y")                   | unknown
            t(name = "a", key = "%s.cml" % b)                        | unknown
            t(name = "a", key = "{}.cml".format(b))                  | unknown
            t(name = "a", key = select({"b": "x"}))                  | unknown
            V = "x" t(name = "a", key = "y" + "%s.%s" % (V, "z"))    | yx.z
            t(name = "a", key = "{}{b}{0}".format("x", b = "y"))     | xyx
            V = {"b": "x"} t(name = "a", key = V["b"])               | x
            V = {"b": "x"} V["b"] = "y" t(name = "a", key = V["b"])  | y
            V = "x" or b t(name = "a", key = V)                      | unknown
            [t(name = v, key = v + "y") for v in ["x"]]              | xy
            [t(name = k, key = v) for k, v in {"a": "x"}.items()]    | x
            [t(name = v, key = v) for v in LOADED]                   | unknown
            t(name = "a", other = struct(name = "b"))                | absent
            t(name = "a", **more)                                    | unknown
            """)
    void readsBazel(String text, String expected) {
        assertThat(new BuildScript(text, true).calls)
                .singleElement()
                .extracting(call -> call.text("key", "absent"))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fuchsia_test_component("a") {}                       | true
            fuchsia_test_component("a") { testonly = false }     | true
            fuchsia_component("a") {}                            | false
            acme_test_component("a") {}                          | true
            acme_unittest_package("a") {}                        | true
            gtest_component("a") {}                              | true
            acme_test("a") {}                                    | true
            acme_test_component("a") { testonly = false }        | false
            latest_component("a") {}                             | false
            latest_component("a") { testonly = true }            | true
            attest_package("a") {}                               | false
            component_latest("a") {}                             | false
            testament_component("a") {}                          | false
            """)
    void tellsTestsByTheTableAndThenByWholeWords(String text, boolean testOnly) {
        assertThat(new BuildScript(text, false).calls.get(0).isTestOnly()).isEqualTo(testOnly);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', nullValues = "unknown", textBlock = """
            t("a-b") {}                                     ; bin/{x|target}.so    ; bin/a-b.so
            t("a-b") {}                                     ; bin/{x|target:crate} ; bin/a_b
            t("a-b") { x = "c-d" }                          ; bin/{x|target:crate} ; bin/c-d
            t("a-b") { x = computed }                       ; bin/{x|target}       ; unknown
            t("a-b") { forward_variables_from(invoker, y) } ; bin/{x|target}       ; unknown
            t("a-b") {}                                     ; bin/{x}              ; unknown
            t("a-b") {}                                     ; {x}{target} b/{target} ; b/a-b
            t("a-b") { x = "c/" }                           ; {x}{target} b/{target} ; c/a-b
            t("a-b") { x = "c/d" }                          ; {x:file}/{x:so}      ; d/c/d.so
            t("a-b") {}                                     ; bin/app              ; bin/app
            """)
    void expandsAPathPattern(String text, String pattern, String expected) {
        assertThat(new BuildScript(text, false).calls.get(0).expand(List.of(pattern.split(" "))))
                .isEqualTo(expected);
    }

    @Test
    void aListHoldsAllThatItMay() {
        Call call = new BuildScript(
                        "t('a') { deps = [ ':b' ] # ':c'\n if (d) { deps += [ ':e' ] } more = deps + [ f ] }", false)
                .calls.get(0);
        assertThat(call.get("deps").items()).extracting(Value::text).containsExactly(":b", ":e");
        assertThat(call.get("deps").whole()).isTrue();
        assertThat(call.get("more").whole()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            t(name = "a", key = select({"b": ["x"], "c": ["y"]}) + ["z"])          | x y z  | true
            t(name = "a", key = select({"b": ["x"], "c": LOADED}))                 | x      | false
            t(name = "a", key = ["x"] if b == "]" else ["y"])                      | x y    | true
            t(name = "a", key = [v + w for v in ["x", "y"] for w in ["1"] if v])   | x1 y1  | true
            t(name = "a", key = [v for v in ["x"] + LOADED])                       | x      | false
            t(name = "a", key = ["x" for v in LOADED for w in ["1"]])              | x      | false
            V = ["x"] V.append("y") V.extend(["z"]) t(name = "a", key = V)         | x y z  | true
            V = ["x"] V.unheard_of() t(name = "a", key = V)                        | x      | false
            t("a") { key = [] foreach(v, [ "x", "y" ]) { key += [ v ] } }          | x y    | true
            t("a") { key = [ "x" ] foreach(v, imported) { key += [ v ] } }         | x      | false
            v = [ "x" ] v[0] = "y" t("a") { key = v }                              | x y    | true
            if (b) { v = [ "x" ] } t("a") { key = v }                              | x      | false
            if (b) { v = [ "x" ] } else { v = [ "y" ] } t("a") { key = v }         | x y    | true
            """)
    void readsLists(String text, String items, boolean whole) {
        Value list = new BuildScript(text, text.contains("name =")).calls.get(0).get("key");
        assertThat(list.items()).extracting(Value::text).containsExactly(items.split(" ", -1));
        assertThat(list.whole()).isEqualTo(whole);
    }

    @Test
    void keepsTheTypesOfValues() {
        Value values = new BuildScript("t(name = 'a', v = {'b': True, 'c': 'true', 'd': -3, 'e': [{}]})", true)
                .calls
                .get(0)
                .get("v");
        assertThat(values.fields().values())
                .extracting(Value::type)
                .containsExactly(Value.Type.BOOLEAN, Value.Type.STRING, Value.Type.NUMBER, Value.Type.LIST);
        assertThat(values.text("d", null)).isEqualTo("-3");
    }

    @Test
    @Timeout(60)
    void comesToTheEndOfAnyText() {
        String[] pieces =
                "t ( ) { } [ ] \" ' \"\"\" \\ = += - , . $ ${ # \n if else foreach template for in select % : v v.append 1 * \0 é"
                        .split(" ", -1);
        Random random = new Random(7);
        List<String> texts = new ArrayList<>(List.of(
                "v = " + "[".repeat(50_000),
                "t('a') {".repeat(50_000),
                "w = [ 1, 2, 3 ] " + "foreach(v, w) {".repeat(100) + "t('a') {}" + "}".repeat(100),
                "w = [1, 2, 3] v = " + "[".repeat(100) + "1" + " for v in w]".repeat(100),
                "w = [1, 2, 3] v = [v" + " for v in w".repeat(1_000) + "]",
                "if (a) { v = 1 } else ".repeat(50_000),
                "v = [ 'x' ] s = 'x' " + "v += v s += s ".repeat(100)));
        for (int i = 0; i < 5_000; i++) {
            texts.add(random.ints(random.nextInt(20), 0, pieces.length)
                    .mapToObj(at -> pieces[at])
                    .collect(Collectors.joining()));
        }
        for (String text : texts) {
            assertThatCode(() -> new BuildScript(text, false)).as(text).doesNotThrowAnyException();
            assertThatCode(() -> new BuildScript(text, true)).as(text).doesNotThrowAnyException();
        }
    }
}
