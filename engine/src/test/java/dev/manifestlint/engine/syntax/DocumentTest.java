package dev.manifestlint.engine.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.manifestlint.engine.vfs.SourceLoader;
import dev.manifestlint.fact.input.SyntaxError;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentTest {
    private static Document parse(String text) {
        return Document.parse(SourceLoader.decode(Path.of("a.cml"), "a.cml", text.getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void everyKeyAndValueHasItsSpanAndRepeatsAreKept() {
        ObjectNode root = (ObjectNode) parse("/**/{ a: [ 1, 'two' ], // c\r\n \"😀\": null,\r a: true }")
                .root();

        assertThat(root.members())
                .extracting(member -> member.keySpan() + " " + member.keySpan().text() + " "
                        + member.value().span().text())
                .containsExactly("a.cml:1:7 a [ 1, 'two' ]", "a.cml:2:2 \"😀\" null", "a.cml:3:2 a true");
        assertThat(root.get("😀").span().column()).isEqualTo(8);
    }

    /** json5-java's own parser misreads or refuses these. */
    @ParameterizedTest
    @CsvSource({"1e10, 10000000000", "1.5e3, 1500", "1e-3, 0.001", "5., 5", "0x1F, 31", "+.5, 0.5"})
    void readsNumbersExactly(String written, String value) {
        assertThat(parse(written).root().canonical()).isEqualTo(value);
    }

    @Test
    void decodesEscapesInKeysAndStrings() {
        ObjectNode root = (ObjectNode) parse("{ \\u0061B: 'x\\x41\\\n\\'\\0' }").root();
        assertThat(root.text("aB")).isEqualTo("xA'\0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "{a:1 2}|6|Expected `,` or `}` but found `2`.",
                "{a:01}|4|Expected a value but found `01`.",
                "{a-b:1}|2|Expected a key but found `a-b`.",
                "{a:1} x|7|Expected the end of the file but found `x`.",
                "{a:[1}}|6|Expected `,` or `]` but found `}`.",
                "{a:[1}|4|The `[` opened on line 1 is never closed.",
                "{a:'x}|4|This string is not closed on its line.",
                "{a:[|4|The file ends before the `[` opened on line 1 is closed.",
                "{} /*|4|This comment is never closed."
            })
    void saysWhereAndWhatIsWrong(String text, int column, String problem) {
        Document document = parse(text);
        assertThat(document.root()).isNull();
        SyntaxError error = (SyntaxError) document.problems().get(0);
        assertThat(error.span().column() + " " + error.problem()).isEqualTo(column + " " + problem);
    }
}
