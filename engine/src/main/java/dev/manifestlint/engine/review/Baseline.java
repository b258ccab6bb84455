package dev.manifestlint.engine.review;

import static dev.manifestlint.engine.schema.Field.optional;
import static dev.manifestlint.engine.schema.Field.required;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.manifestlint.dialect.Compilers;
import dev.manifestlint.engine.config.StoredFiles;
import dev.manifestlint.engine.rule.Subjects;
import dev.manifestlint.engine.schema.ListShape;
import dev.manifestlint.engine.schema.ObjectShape;
import dev.manifestlint.engine.schema.Shape;
import dev.manifestlint.engine.schema.Shapes;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.NumberNode;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.syntax.StringNode;
import dev.manifestlint.engine.vfs.AtomicFiles;
import dev.manifestlint.engine.vfs.FileTree;
import dev.manifestlint.fact.suppression.BaselineEntry;
import dev.manifestlint.finding.Finding;
import dev.manifestlint.source.Span;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The findings that a project has accepted for now. */
public final class Baseline {
    public static final Baseline EMPTY = new Baseline(List.of());

    private static final int VERSION = 1;
    private static final Shape COUNT = Shapes.integer(1, Integer.MAX_VALUE, Compilers.BOTH);

    private static final Shape TABLE = ObjectShape.closed(
            "a baseline",
            required("version", COUNT),
            required(
                    "findings",
                    ListShape.of(ObjectShape.closed(
                            "a baseline entry",
                            required("path", Shapes.STRING),
                            required("rule", Shapes.STRING),
                            required("at", Shapes.STRING),
                            required("message", Shapes.STRING),
                            optional("subjects", ListShape.of(Shapes.STRING)),
                            optional("count", COUNT),
                            optional("reason", Shapes.STRING)))));

    /** {@code span} is null for an entry that has not been written yet. */
    private record Accepted(
            Identity identity,
            String message,
            List<String> subjects,
            int count,
            String reason,
            @Nullable Span span) {}

    private final List<Accepted> entries;

    private Baseline(List<Accepted> entries) {
        this.entries = entries;
    }

    public static Baseline read(FileTree tree, Path file, Path sourceRoot) {
        Document document = StoredFiles.parse(tree, file, sourceRoot);
        StoredFiles.requireVersion(document, VERSION);
        List<Accepted> entries = new ArrayList<>();
        for (Node item : StoredFiles.check(document, TABLE).itemsOf("findings")) {
            ObjectNode entry = (ObjectNode) item;
            List<String> subjects = entry.has("subjects")
                    ? entry.stringsOf("subjects").stream()
                            .map(StringNode::value)
                            .toList()
                    : Subjects.quotedIn(text(entry, "message"));
            Identity identity =
                    new Identity(text(entry, "path"), text(entry, "rule"), text(entry, "at"), Identity.join(subjects));
            int count = entry.get("count") instanceof NumberNode number ? Integer.parseInt(number.canonical()) : 1;
            entries.add(new Accepted(
                    identity, text(entry, "message"), subjects, count, text(entry, "reason"), entry.head()));
        }
        return new Baseline(entries);
    }

    boolean hasEntriesFor(String path) {
        return entries.stream().anyMatch(entry -> entry.identity().path().equals(path));
    }

    private static String text(ObjectNode entry, String key) {
        return Objects.requireNonNullElse(entry.text(key), "");
    }

    /** Returns the findings that are new. The others go to {@code silenced}, and each entry in scope gives a fact. */
    List<Finding> apply(
            List<Finding> findings, BaselineScope coverage, List<Review.Silenced> silenced, List<Object> facts) {
        if (entries.isEmpty()) {
            return findings;
        }
        Map<Identity, Deque<Finding>> waiting = new HashMap<>();
        findings.forEach(finding -> waiting.computeIfAbsent(
                        Identity.of(finding, coverage.project()), unused -> new ArrayDeque<>())
                .add(finding));
        Map<Identity, List<Finding>> moved = new HashMap<>();
        findings.stream()
                .filter(finding -> finding.movedFrom() != null)
                .forEach(finding -> moved.computeIfAbsent(
                                Identity.original(finding, coverage.project()), unused -> new ArrayList<>())
                        .add(finding));
        for (Accepted entry : entries) {
            Deque<Finding> matching = waiting.getOrDefault(entry.identity(), new ArrayDeque<>());
            int found = Math.min(entry.count(), matching.size());
            for (int i = 0; i < found; i++) {
                silenced.add(new Review.Silenced(matching.remove(), Review.Means.BASELINE, entry.reason()));
            }
            // An entry for a finding in an SDK shard stands for it in every manifest that includes the shard.
            for (Finding finding : moved.getOrDefault(entry.identity(), List.of())) {
                found = entry.count();
                if (waiting.getOrDefault(Identity.of(finding, coverage.project()), new ArrayDeque<>())
                        .remove(finding)) {
                    silenced.add(new Review.Silenced(finding, Review.Means.BASELINE, entry.reason()));
                }
            }
            if (entry.span() != null && coverage.includes(entry.identity())) {
                facts.add(new BaselineEntry(
                        entry.span(), entry.identity().path(), entry.identity().rule(), entry.count(), found));
            }
        }
        return waiting.values().stream().flatMap(Deque::stream).sorted().toList();
    }

    /** Replaces the entries in a run's scope with its findings. Other entries, and all reasons, are kept. */
    Baseline updatedWith(List<Finding> findings, BaselineScope coverage) {
        Map<Identity, Accepted> updated = new HashMap<>();
        Map<Identity, String> reasons = new HashMap<>();
        entries.forEach(entry -> reasons.put(entry.identity(), entry.reason()));
        for (Finding finding : findings) {
            Identity identity = Identity.of(finding, coverage.project());
            updated.merge(
                    identity,
                    new Accepted(
                            identity,
                            finding.message(),
                            finding.subjects(),
                            1,
                            reasons.getOrDefault(
                                    identity, reasons.getOrDefault(Identity.original(finding, coverage.project()), "")),
                            null),
                    (first, next) -> new Accepted(
                            identity, first.message(), first.subjects(), first.count() + 1, first.reason(), null));
        }
        entries.stream()
                .filter(entry -> !coverage.includes(entry.identity()))
                .forEach(entry -> updated.putIfAbsent(entry.identity(), entry));
        return new Baseline(List.copyOf(updated.values()));
    }

    /** One line for each entry, sorted, so that a diff shows just what was accepted or fixed. */
    public void write(Path file) {
        String lines = entries.stream().map(Baseline::lineOf).sorted().collect(Collectors.joining(",\n"));
        String text = "{\n  \"version\": " + VERSION + ",\n  \"findings\": [\n" + lines + (lines.isEmpty() ? "" : "\n")
                + "  ]\n}\n";
        AtomicFiles.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    private static String lineOf(Accepted entry) {
        Identity identity = entry.identity();
        return "    {\"path\": " + quoted(identity.path()) + ", \"rule\": " + quoted(identity.rule()) + ", \"at\": "
                + quoted(identity.at())
                + ", \"message\": " + quoted(entry.message())
                + (entry.subjects().equals(Subjects.quotedIn(entry.message()))
                        ? ""
                        : entry.subjects().stream()
                                .map(Baseline::quoted)
                                .collect(Collectors.joining(", ", ", \"subjects\": [", "]")))
                + (entry.count() == 1 ? "" : ", \"count\": " + entry.count())
                + (entry.reason().isEmpty() ? "" : ", \"reason\": " + quoted(entry.reason())) + "}";
    }

    private static String quoted(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }
}
