package dev.manifestlint.cli.lsp;

import dev.manifestlint.engine.base.Version;
import dev.manifestlint.engine.review.Review;
import dev.manifestlint.engine.rule.Crash;
import dev.manifestlint.engine.rule.RuleCatalog;
import dev.manifestlint.engine.rule.RuleCategory;
import dev.manifestlint.finding.Finding;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticCodeDescription;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;

/**
 * Keeps the client's diagnostics equal to what {@code check} reports. An open manifest gets the findings of its own
 * check. Any other file gets what the checks of the open ones find in it.
 */
final class Diagnostics {
    private static final Pattern PLACED_MISTAKE = Pattern.compile("(.+?):(\\d{1,9}):(\\d{1,9}): (.+)");

    private final Editor editor;
    private final Projects projects;
    private final Connection connection;
    private final RulePages pages;
    private final Setup.Source source;

    /** For each open manifest, what its check found in each file. A key is equal for one mistake, however it is worded. */
    private final Map<Path, Map<Path, Map<Object, Diagnostic>>> found = new TreeMap<>();

    private final Map<Path, PublishDiagnosticsParams> published = new HashMap<>();
    private final Set<Path> edited = new LinkedHashSet<>();
    private final Set<Path> doubtful = new LinkedHashSet<>();
    private Set<String> shownFaults = Set.of();
    private Map<Path, List<Diagnostic>> faults = Map.of();

    Diagnostics(Editor editor, Projects projects, Connection connection, RulePages pages, Setup.Source source) {
        this.editor = editor;
        this.projects = projects;
        this.connection = connection;
        this.pages = pages;
        this.source = source;
    }

    void edited(Path path) {
        edited.add(path);
        doubtAll();
    }

    void doubtAll() {
        editor.buffers().forEach(buffer -> doubtful.add(buffer.path()));
    }

    void closed(Path path) {
        edited.remove(path);
        doubtful.remove(path);
        replace(path, Map.of());
        found.remove(path);
        publish(path, !published.containsKey(path));
        publishFaults();
        doubtAll();
    }

    boolean hasEdited() {
        return !edited.isEmpty();
    }

    boolean hasWork() {
        return hasEdited() || !doubtful.isEmpty();
    }

    /** Checks one file, an edited one first, so that the next message need not wait for the others. */
    void step() {
        Path path = (hasEdited() ? edited : doubtful).iterator().next();
        boolean awaited = edited.remove(path);
        doubtful.remove(path);
        Map<Path, Map<Object, Diagnostic>> result = new HashMap<>();
        try {
            OpenProject project = projects.of(path);
            publishFaults();
            if (project.snapshot().project().isCheckable(path)) {
                collect(project.review(path), path, result);
            }
        } finally {
            // After a failure, too, nothing outdated may stay.
            replace(path, result);
            publish(path, awaited);
        }
    }

    private void collect(Review review, Path checked, Map<Path, Map<Object, Diagnostic>> result) {
        for (Finding finding : review.findings()) {
            Path file = finding.span().file().location();
            Diagnostic diagnostic = of(finding, review.catalog());
            Object key = file.equals(checked)
                    ? finding
                    : List.of(diagnostic.getRange(), review.identities().apply(finding));
            result.computeIfAbsent(file, unused -> new LinkedHashMap<>()).putIfAbsent(key, diagnostic);
        }
        for (Crash crash : review.crashes()) {
            String line = source.tellOfCrash(crash.describe(), crash.failure());
            connection.tell("window/logMessage", new MessageParams(MessageType.Error, line));
        }
    }

    private void replace(Path checked, Map<Path, Map<Object, Diagnostic>> result) {
        Set<Path> others = new TreeSet<>(result.keySet());
        others.addAll(
                Objects.requireNonNullElse(found.put(checked, result), result).keySet());
        others.removeIf(file -> file.equals(checked) || isChecked(file));
        others.forEach(file -> publish(file, false));
    }

    private boolean isChecked(Path file) {
        return editor.bufferAt(file) != null
                && projects.of(file).snapshot().project().isCheckable(file);
    }

    private void publish(Path file, boolean evenIfSame) {
        Map<Object, Diagnostic> distinct = new LinkedHashMap<>();
        found.forEach((checked, result) -> {
            if (checked.equals(file) || !isChecked(file)) {
                result.getOrDefault(file, Map.of()).forEach(distinct::putIfAbsent);
            }
        });
        List<Diagnostic> all = new ArrayList<>(distinct.values());
        all.addAll(faults.getOrDefault(file, List.of()));
        PublishDiagnosticsParams now = new PublishDiagnosticsParams(editor.uriOf(file), all);
        PublishDiagnosticsParams before = all.isEmpty() ? published.remove(file) : published.put(file, now);
        Buffer buffer = editor.bufferAt(file);
        if (buffer != null && editor.abilities.tolerates("textDocument.publishDiagnostics.versionSupport")) {
            now.setVersion(buffer.version());
        }
        if (before != null && !before.getUri().equals(now.getUri()) && buffer != null) {
            connection.tell(
                    "textDocument/publishDiagnostics", new PublishDiagnosticsParams(before.getUri(), List.of()));
        } else if (before != null) {
            now.setUri(before.getUri());
        }
        if (evenIfSame || !all.equals(before == null ? List.of() : before.getDiagnostics())) {
            connection.tell("textDocument/publishDiagnostics", now);
        }
    }

    /** A faulty configuration or baseline gets a diagnostic for each mistake, and a message unless it is being edited. */
    private void publishFaults() {
        Map<Path, List<Diagnostic>> now = new HashMap<>();
        Set<String> shown = new HashSet<>();
        for (OpenProject project : projects.all()) {
            boolean inView = false;
            for (String line : project.fault().lines().toList()) {
                Matcher mistake = PLACED_MISTAKE.matcher(line);
                if (mistake.matches()) {
                    Path file = project.setup()
                            .settings()
                            .sourceRoot()
                            .resolve(mistake.group(1))
                            .normalize();
                    Position at = new Position(
                            Integer.parseInt(mistake.group(2)) - 1, Integer.parseInt(mistake.group(3)) - 1);
                    now.computeIfAbsent(file, unused -> new ArrayList<>())
                            .add(new Diagnostic(
                                    new Range(at, at), mistake.group(4), DiagnosticSeverity.Error, Version.NAME));
                    inView |= editor.bufferAt(file) != null;
                }
            }
            if (!project.fault().isEmpty()
                    && shown.add(project.fault())
                    && !shownFaults.contains(project.fault())
                    && !inView) {
                connection.tell(
                        "window/showMessage",
                        new MessageParams(
                                MessageType.Error,
                                Version.NAME + ": " + project.fault()
                                        + "\nUntil this is corrected, the last sound configuration applies, or none."));
            }
        }
        Set<Path> files = new HashSet<>(faults.keySet());
        files.addAll(now.keySet());
        shownFaults = shown;
        faults = now;
        files.forEach(file -> publish(file, false));
    }

    Diagnostic of(Finding finding, RuleCatalog catalog) {
        DiagnosticSeverity severity = switch (finding.level()) {
            case ERROR -> DiagnosticSeverity.Error;
            case WARNING -> DiagnosticSeverity.Warning;
            case NOTE -> DiagnosticSeverity.Information;
        };
        Diagnostic diagnostic = new Diagnostic(
                editor.rangeOf(finding.span()), finding.message(), severity, Version.NAME, finding.ruleId());
        String page = editor.abilities.tolerates("textDocument.publishDiagnostics.codeDescriptionSupport")
                ? pages.uriOf(catalog.get(finding.ruleId()))
                : null;
        if (page != null) {
            diagnostic.setCodeDescription(new DiagnosticCodeDescription(page));
        }
        List<DiagnosticRelatedInformation> related = Stream.concat(finding.related().stream(), finding.flow().stream())
                .map(place -> new DiagnosticRelatedInformation(editor.locationOf(place.span()), place.label()))
                .toList();
        if (!related.isEmpty() && editor.abilities.tolerates("textDocument.publishDiagnostics.relatedInformation")) {
            diagnostic.setRelatedInformation(related);
        }
        if (RuleCategory.DEPRECATED.contains(finding.ruleId())
                && editor.abilities.has("textDocument.publishDiagnostics.tagSupport")) {
            diagnostic.setTags(List.of(DiagnosticTag.Deprecated));
        }
        return diagnostic;
    }
}
