package dev.manifestlint.engine.input.build;

import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.Locale;

/** Tells the manifests that a tool writes. A change to one would be lost, or would fail the build's golden test. */
public final class GeneratedFiles {
    private static final Query<Project, Path, Boolean> IS_GENERATED = Query.derived(GeneratedFiles::find);

    private GeneratedFiles() {}

    /** Whether its opening comments say so, or a DML target in its folder or above it has it as its golden file. */
    public static boolean isGenerated(Project project, Path file) {
        Format format = Format.byName(file);
        return (format == Format.CML || format == Format.CMX) && project.ask(IS_GENERATED, file);
    }

    private static boolean find(Project project, Path file) {
        Node tree = project.document(file).tree();
        String header =
                tree.span().file().text().substring(0, tree.span().start()).toLowerCase(Locale.ROOT);
        // "Generated" alone is not enough: files that were started from a template say that too.
        if (header.contains("@generated")
                || (header.contains("generated") && (header.contains("do not edit") || header.contains("dmlc")))) {
            return true;
        }
        return BuildFile.above(project, file).stream()
                .anyMatch(
                        build -> project.ask(Declarations.IN, build).generated().contains(file));
    }
}
