package dev.manifestlint.cli.lsp;

import dev.manifestlint.engine.analysis.Snapshot;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.engine.review.Review;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.finding.Finding;
import dev.manifestlint.source.Format;
import dev.manifestlint.source.Span;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.jspecify.annotations.Nullable;

/**
 * The file that a request is about, in its project.
 *
 * @param format null for a data file
 */
record RequestedFile(
        OpenProject project,
        Snapshot snapshot,
        Path path,
        @Nullable Format format) {
    /** Null if the document is not one that is checked, or does not exist. */
    static @Nullable RequestedFile of(@Nullable TextDocumentIdentifier document, Editor editor, Projects projects) {
        Path path = editor.pathOf(document);
        if (path == null) {
            return null;
        }
        OpenProject project = projects.of(path);
        Project files = project.snapshot().project();
        return files.isFile(path) && files.isCheckable(path)
                ? new RequestedFile(project, project.snapshot(), path, Format.byName(path))
                : null;
    }

    boolean isManifest() {
        return format != null;
    }

    /** Only for a manifest. */
    Target target() {
        return new Target(path, Objects.requireNonNull(format));
    }

    Document document() {
        return snapshot.project().document(path);
    }

    Review review() {
        return project.review(path);
    }

    /** Whether a span is in this file, and overlaps or touches a range of offsets. */
    boolean overlaps(Span span, int start, int end) {
        return span.file().location().equals(path) && span.start() <= end && start <= span.end();
    }

    /** The findings that are reported in a range of offsets, or whose route passes through that range. */
    List<Finding> findingsAt(int start, int end) {
        return review().findings().stream()
                .filter(finding -> overlaps(finding.span(), start, end)
                        || finding.flow().stream().anyMatch(hop -> overlaps(hop.span(), start, end)))
                .toList();
    }
}
