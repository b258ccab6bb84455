package dev.manifestlint.feature.format;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.input.cmx.LegacyComponents;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.fact.input.LoadedFile;
import dev.manifestlint.finding.Place;
import dev.manifestlint.source.Format;
import dev.manifestlint.source.SourceFile;
import dev.manifestlint.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lays out CML and CMX as cmc does. */
public final class ManifestFormatter {
    private static final Query<Project, Target, Formatted> FORMATTED = Query.derived((project, target) -> format(
            project.document(target.path()), target.format(), project.settings().dialect()));

    private ManifestFormatter() {}

    /** A result for each target, in their order. */
    public static List<Formatted> formatAll(Project project, List<Target> targets) {
        return project.askAll(FORMATTED, targets);
    }

    /**
     * Whether a file is a CMX shard that parses. The build accepts JSON5 in those, so skipping one is not a failure.
     */
    public static boolean isJson5Shard(Project project, Target target) {
        return target.format() == Format.CMX
                && project.document(target.path()).whole()
                && LegacyComponents.get(project, target).manifest().fragment();
    }

    public static boolean handles(@Nullable Format format) {
        return format == Format.CML || format == Format.CMX;
    }

    /** Formats a document. {@link #handles} must be true for {@code format}. */
    public static Formatted format(Document document, Format format, Dialect dialect) {
        SourceFile file = document.file();
        Place obstacle = FormatBlockers.in(document, /* strict= */ format == Format.CMX);
        if (obstacle != null) {
            return new Formatted(file, file.text(), obstacle);
        }
        String text = format == Format.CMX ? json(document) : cml(document, dialect);
        // cmc's pretty printer writes no final line break, but other tools do. Both forms are accepted.
        boolean asCmcLeftIt = format == Format.CMX && text.stripTrailing().equals(file.text());
        return new Formatted(file, asCmcLeftIt ? file.text() : text, null);
    }

    static String json(Document document) {
        return new Printer(new CommentedTree(document), Style.JSON).text();
    }

    static String cml(Document document, Dialect dialect) {
        CommentedTree tree = new CommentedTree(document);
        Style style = CmlStyle.of(dialect, tree);
        SuppressionKeeper suppressions = new SuppressionKeeper(document, tree);
        while (true) {
            Printer printer = new Printer(tree, style);
            Document printed = parse(document.file(), printer.text());
            if (!printed.whole()) {
                throw new IllegalStateException("formatting would damage " + document.file());
            }
            List<Span> displaced = suppressions.displacedIn(printed, printer.offsets());
            if (displaced.isEmpty()) {
                return printer.text();
            } else if (!suppressions.restoreScopes(displaced)) {
                return document.file().text();
            }
        }
    }

    /** Parses a text under the path and encoding of an existing file. */
    static Document parse(SourceFile file, String text) {
        SourceFile changed = new SourceFile(file.path(), file.location(), text, file.encoding());
        return Document.parse(new LoadedFile(changed, true, List.of()));
    }
}
