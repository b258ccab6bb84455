package dev.manifestlint.engine.read.cmx;

import dev.manifestlint.engine.project.IncludeGraph;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Selection;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The CMX, {@code meta/sandbox} and {@code meta/runtime} files of a selection. Safe for use by several threads. */
public final class LegacyComponents {
    private final Project project;
    private final List<Path> named;
    private @Nullable IncludeGraph includes;

    public LegacyComponents(Project project, Selection selection) {
        this.project = project;
        this.named = selection.paths(Format.CMX);
    }

    public synchronized IncludeGraph includes() {
        if (includes == null) {
            includes = new IncludeGraph(project, Format.CMX, CmxSchema.CMX.keys(), named);
        }
        return includes;
    }

    public LegacyComponent read(Path path, Format format) {
        return format == Format.CMX
                ? CmxReader.read(includes().treeOf(path))
                : CmxReader.read(
                        project.document(path), format, project.settings().dialect());
    }
}
