package dev.manifestlint.report.sarif;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.manifestlint.engine.base.Digests;
import dev.manifestlint.engine.review.Identity;
import dev.manifestlint.engine.review.Review;
import dev.manifestlint.engine.rule.RuleCatalog;
import dev.manifestlint.engine.rule.RuleDescription;
import dev.manifestlint.finding.Finding;
import dev.manifestlint.finding.Level;
import dev.manifestlint.source.Encoding;
import dev.manifestlint.source.SourceFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

class SarifReportTest {
    private static final SourceFile FILE =
            new SourceFile("a.cml", Path.of("a.cml"), "x\n".repeat(400), Encoding.PLAIN_UTF_8);

    /** Notes on every line, but for an error on the last. */
    private static Review review() {
        List<Finding> findings = IntStream.range(0, 400)
                .mapToObj(i -> new Finding(
                        "policy/a",
                        i == 399 ? Level.ERROR : Level.NOTE,
                        FILE.span(2 * i, 2 * i + 1),
                        Digests.sha256("" + i),
                        "Help.",
                        List.of(),
                        List.of(),
                        null))
                .toList();

        return new Review(
                findings,
                List.of(),
                new RuleCatalog(List.of(RuleDescription.undescribed("policy/a"))),
                List.of(),
                1,
                0,
                false,
                finding -> new Identity("a.cml", finding.ruleId(), "", finding.message()));
    }

    @Test
    void keepsTheMostSevereAndSaysHowManyWereCut() throws IOException {
        StringWriter out = new StringWriter();
        String notice = new SarifReport(3, 1_000_000).write(review(), out);

        JsonNode run = new ObjectMapper().readTree(out.toString()).at("/runs/0");
        assertThat(run.get("results").findValuesAsText("startLine")).containsExactly("1", "2", "400");
        assertThat(notice)
                .contains("397 were cut")
                .isEqualTo(run.at("/invocations/0/toolExecutionNotifications/0/message/text")
                        .asText());
    }

    @Test
    void staysWithinTheCompressedSize() throws IOException {
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        try (Writer out = new OutputStreamWriter(new GZIPOutputStream(compressed), StandardCharsets.UTF_8)) {
            assertThat(new SarifReport(1000, 8000).write(review(), out)).contains("were cut");
        }
        assertThat(compressed.size()).isBetween(5000, 8000);
        assertThat(new SarifReport().write(review(), new StringWriter())).isNull();
    }
}
