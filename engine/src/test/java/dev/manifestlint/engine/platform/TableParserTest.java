package dev.manifestlint.engine.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.manifestlint.dialect.Dialect;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableParserTest {
    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n"})
    void namesShareTheColumnsUnderThem(String lineEnd) {
        String text = "# about\nb\na\n  use: x: #y\n  # why\n  use: z\nc\n  use: w\n\nd\n\ne\n  use: v\n";
        Map<String, Row> rows = TableParser.parse("t.txt", text.replace("\n", lineEnd));
        assertThat(rows.keySet()).containsExactly("b", "a", "c", "d", "e");
        assertThat(rows.get("a").lines("use")).containsExactly("x: #y", "z");
        assertThat(rows.get("b").words("use")).containsExactly("x:", "#y", "z");
        assertThat(rows.get("a").firstName()).isEqualTo("b");
        assertThat(rows.get("c").text("use")).isEqualTo("w");
        assertThat(rows.get("d").text("use")).isEmpty();
    }

    @Test
    void aRowHoldsInItsDialectsAndInAny() {
        Row row = TableParser.parse("t.txt", "a\n  dialects: 2021").get("a");
        assertThat(Dialect.values()).filteredOn(row::holdsIn).containsExactly(Dialect.V2021, Dialect.ANY);
    }

    @ParameterizedTest
    @CsvSource({
        "'a;  x: 1;a', t.txt:3: a already has a row",
        "'a;;  x: 1', t.txt:3: a column needs a name above it",
        "'a;  x 1', t.txt:2: expected `column: value`"
    })
    void aMistakeIsNamedWithItsLine(String lines, String message) {
        assertThatThrownBy(() -> TableParser.parse("t.txt", lines.replace(';', '\n')))
                .hasMessage(message);
    }
}
