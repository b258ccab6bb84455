package dev.manifestlint.report.sarif;

import de.jcup.sarif_2_1_0.model.Invocation;
import de.jcup.sarif_2_1_0.model.Notification;
import de.jcup.sarif_2_1_0.model.ReportingDescriptor;
import de.jcup.sarif_2_1_0.model.Run;
import de.jcup.sarif_2_1_0.model.SarifSchema210;
import de.jcup.sarif_2_1_0.model.Tool;
import de.jcup.sarif_2_1_0.model.ToolComponent;
import dev.manifestlint.engine.base.Background;
import dev.manifestlint.engine.base.Version;
import dev.manifestlint.engine.review.Review;
import dev.manifestlint.engine.rule.RuleCatalog;
import dev.manifestlint.finding.Finding;
import dev.manifestlint.finding.Place;
import dev.manifestlint.report.CheckResult;
import dev.manifestlint.report.Palette;
import dev.manifestlint.report.Reporter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** A review as a SARIF log. What is suppressed or baselined is left out, since GitHub would show it as open. */
public final class SarifReport implements Reporter<CheckResult> {
    private static final URI SCHEMA =
            URI.create("https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json");

    /** Validators want an address for the tool. It has no home page, so this names its Maven artifact. */
    private static final URI PACKAGE_URL = URI.create("pkg:maven/dev.manifestlint/manifest-lint-cli@" + Version.NUMBER);

    /** GitHub refuses an upload past either of these. */
    private static final int MOST_RESULTS = 25_000;

    private static final int MOST_GZIPPED_BYTES = 9_900_000;

    private final int mostResults;
    private final int mostGzippedBytes;

    public SarifReport() {
        this(MOST_RESULTS, MOST_GZIPPED_BYTES);
    }

    SarifReport(int mostResults, int mostGzippedBytes) {
        this.mostResults = mostResults;
        this.mostGzippedBytes = mostGzippedBytes;
    }

    @Override
    public void prepare() {
        Background.start(() -> SarifWriter.WRITER);
    }

    @Override
    public void write(CheckResult result, Palette palette, Writer out) throws IOException {
        Review review = result.review();
        int room = Math.min(mostResults, review.findings().size());
        while (room > 1 && mayBeTooLarge(review, room) && gzippedSize(logOf(review, room)) > mostGzippedBytes) {
            room = room * 3 / 4;
        }
        SarifWriter.write(logOf(review, room), out);
        Optional.ofNullable(cutNotice(review, room)).ifPresent(result.notices());
    }

    /** A generous bound on the compressed size, which spares most runs from measuring it. */
    private boolean mayBeTooLarge(Review review, int room) {
        long bound = 100_000;
        for (Finding finding : mostSevere(review.findings(), room)) {
            bound += 150L
                    + finding.message().length()
                    + finding.span().file().path().length();
            for (List<Place> places : List.of(finding.related(), finding.flow())) {
                for (Place place : places) {
                    bound += 30L
                            + place.label().length()
                            + place.span().file().path().length();
                }
            }
        }
        return bound > mostGzippedBytes;
    }

    private int gzippedSize(SarifSchema210 log) throws IOException {
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        try (Writer out = new OutputStreamWriter(new GZIPOutputStream(compressed), StandardCharsets.UTF_8)) {
            SarifWriter.write(log, out);
        }
        return compressed.size();
    }

    private static List<Finding> mostSevere(List<Finding> findings, int room) {
        return findings.size() <= room
                ? findings
                : findings.stream()
                        .sorted(Comparator.comparing(Finding::level).reversed())
                        .limit(room)
                        .sorted()
                        .toList();
    }

    private static @Nullable String cutNotice(Review review, int room) {
        int cut = review.findings().size() - room;
        return cut == 0
                ? null
                : "The SARIF report keeps the " + room + " most severe results, to stay within GitHub's limits; " + cut
                        + " were cut.";
    }

    private static SarifSchema210 logOf(Review review, int room) {
        Run run = new Run();
        run.setTool(toolOf(review.catalog()));
        run.setColumnKind(Run.ColumnKind.UTF_16_CODE_UNITS);
        run.setInvocations(List.of(invocationOf(review, cutNotice(review, room))));
        run.setResults(SarifResults.of(review, mostSevere(review.findings(), room)));
        SarifSchema210 log = new SarifSchema210();
        log.set$schema(SCHEMA);
        log.setVersion(SarifSchema210.Version._2_1_0);
        log.setRuns(List.of(run));
        return log;
    }

    private static Tool toolOf(RuleCatalog catalog) {
        Set<ReportingDescriptor> rules = new LinkedHashSet<>();
        catalog.all().forEach(rule -> rules.add(SarifRules.describe(rule)));
        ToolComponent driver = new ToolComponent();
        driver.setName(Version.NAME);
        driver.setFullName(Version.NAME + " " + Version.NUMBER);
        driver.setVersion(Version.NUMBER);
        driver.setSemanticVersion(Version.NUMBER);
        driver.setInformationUri(PACKAGE_URL);
        driver.setRules(rules);
        Tool tool = new Tool();
        tool.setDriver(driver);
        return tool;
    }

    private static Invocation invocationOf(Review review, @Nullable String cutNotice) {
        List<Notification> notifications = new ArrayList<>();
        review.crashes().forEach(crash -> notifications.add(notification(Notification.Level.ERROR, crash.describe())));
        if (cutNotice != null) {
            notifications.add(notification(Notification.Level.WARNING, cutNotice));
        }
        Invocation invocation = new Invocation();
        invocation.setExecutionSuccessful(review.crashes().isEmpty());
        invocation.setToolExecutionNotifications(notifications);
        return invocation;
    }

    private static Notification notification(Notification.Level level, String text) {
        Notification notification = new Notification();
        notification.setLevel(level);
        notification.setMessage(SarifParts.message(SarifParts.literal(text)));
        return notification;
    }
}
