package dev.manifestlint.cli.lsp;

import dev.manifestlint.engine.analysis.Snapshot;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.engine.review.Review;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.finding.Finding;
import dev.manifestlint.source.Format;
import dev.manifestlint.source.Span;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.jspecify.annotations.Nullable;

/** The file that a request is about, in its project. */
record RequestedFile(OpenProject project, Snapshot snapshot, Target target) {
    /** Null if the document is not a manifest, or does not exist. */
    static @Nullable RequestedFile of(@Nullable TextDocumentIdentifier document, Editor editor, Projects projects) {
        Path path = editor.pathOf(document);
        Format format = path == null ? null : Format.byName(path);
        if (path == null || format == null) {
            return null;
        }
        OpenProject project = projects.of(path);
        return project.snapshot().project().isFile(path)
                ? new RequestedFile(project, project.snapshot(), new Target(path, format))
                : null;
    }

    Document document() {
        return snapshot.project().document(target.path());
    }

    Review review() {
        return project.review(target.path());
    }

    /** Whether a span is in this file, and overlaps or touches a range of offsets. */
    boolean overlaps(Span span, int start, int end) {
        return span.file().location().equals(target.path()) && span.start() <= end && start <= span.end();
    }

    /** The findings that are reported in a range of offsets, or whose route passes through that range. */
    List<Finding> findingsAt(int start, int end) {
        return review().findings().stream()
                .filter(finding -> overlaps(finding.span(), start, end)
                        || finding.flow().stream().anyMatch(hop -> overlaps(hop.span(), start, end)))
                .toList();
    }
}
