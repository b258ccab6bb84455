package dev.manifestlint.report.sarif;

import static org.assertj.core.api.Assertions.assertThat;

import dev.manifestlint.source.Encoding;
import dev.manifestlint.source.SourceFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class LineHashesTest {
    private static Map<Integer, String> hashes(String text, Integer... lines) {
        return LineHashes.of(new SourceFile("a", Path.of("a"), text, Encoding.PLAIN_UTF_8), Set.of(lines));
    }

    @Test
    void aFileInAnotherEncodingIsHashedAsTheUploadReadsIt() {
        Encoding western = new Encoding(Charset.forName("windows-1252"), false);
        assertThat(LineHashes.of(new SourceFile("a", Path.of("a"), "café\nb", western), Set.of(1)))
                .isEqualTo(hashes("caf\uFFFD\nb", 1));
        Encoding wide = new Encoding(StandardCharsets.UTF_16LE, true);
        assertThat(LineHashes.of(new SourceFile("a", Path.of("a"), "a\r\nb", wide), Set.of(1, 2)))
                .isEqualTo(hashes("\uFFFD\uFFFDa\0\r\0\n\0b\0", 1, 2));
    }

    @Test
    void agreesWithGitHubOnAnEmptyFile() {
        assertThat(hashes("", 1)).containsEntry(1, "c129715d7a2bc9a3:1");
    }

    @Test
    void ignoresWhatIsAboveAndAllLayout() {
        assertThat(hashes("new\r\n\ta: 1,\r\n b", 2).get(2))
                .isEqualTo(hashes("a:1,\nb", 1).get(1))
                .isNotEqualTo(hashes("a:2,\nb", 1).get(1));
    }

    @Test
    void numbersLinesThatLookAlike() {
        Map<Integer, String> hashes = hashes(("x".repeat(100) + "\n").repeat(3), 1, 3);
        assertThat(hashes.get(3)).isEqualTo(hashes.get(1).replace(":1", ":3"));
    }
}
