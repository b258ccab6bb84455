package dev.manifestlint.report.sarif;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.jcup.sarif_2_1_0.model.Run;
import de.jcup.sarif_2_1_0.model.SarifSchema210;
import dev.manifestlint.engine.base.Digests;
import dev.manifestlint.engine.review.Identity;
import dev.manifestlint.engine.review.Review;
import dev.manifestlint.engine.rule.RuleCatalog;
import dev.manifestlint.engine.rule.RuleDescription;
import dev.manifestlint.finding.Finding;
import dev.manifestlint.finding.Level;
import dev.manifestlint.report.CheckResult;
import dev.manifestlint.report.Palette;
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
        String notice = write(new SarifReport(3, 1_000_000), out);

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
            assertThat(write(new SarifReport(1000, 8000), out)).contains("were cut");
        }
        assertThat(compressed.size()).isBetween(5000, 8000);
        assertThat(write(new SarifReport(), new StringWriter())).isEmpty();
    }

    @Test
    void anyPropertyOfTheModelIsWrittenOnceItIsSet() throws IOException {
        Run run = new Run();
        run.setBaselineGuid("a-guid");
        SarifSchema210 log = new SarifSchema210();
        log.setRuns(List.of(run));
        StringWriter out = new StringWriter();
        SarifWriter.write(log, out);
        assertThat(new ObjectMapper().readTree(out.toString()).at("/runs/0").toString())
                .isEqualTo("{\"results\":[],\"baselineGuid\":\"a-guid\"}");
    }

    /** Returns what the report tells the user. */
    private static String write(SarifReport report, Writer out) throws IOException {
        StringBuilder notices = new StringBuilder();
        report.write(
                new CheckResult(review(), List.of(), note -> true, false, false, false, "", notices::append),
                Palette.PLAIN,
                out);
        return notices.toString();
    }
}
