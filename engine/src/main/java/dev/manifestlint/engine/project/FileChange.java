package dev.manifestlint.engine.project;

import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.engine.base.Trivia;
import dev.manifestlint.engine.vfs.FileTree;
import dev.manifestlint.engine.vfs.SourceLoader;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.function.BiFunction;

/** A file that was edited, added or removed between two revisions of a project. */
public record FileChange(Path path, Project before, Project after) {
    /** Whether some kind reads a file of that name, or a file of any name could refer to it. */
    public boolean mayBeInput() {
        return after.kinds().stream().anyMatch(kind -> kind.reads(path))
                // A folder is a submodule, which may hold anything.
                || after.kind(path) == FileTree.Kind.FOLDER
                || mayBeReferredTo(before)
                || mayBeReferredTo(after);
    }

    /** A shard, configuration or baseline may have any name, but it starts as JSON does. A link may lead anywhere. */
    private boolean mayBeReferredTo(Project project) {
        if (!project.realPath(path).equals(path)) {
            return true;
        }
        String text = SourceLoader.load(project.tree(), path, "", Limits.MANIFEST_BYTES)
                .file()
                .text();
        int start = Trivia.skip(text, 0);
        return text.startsWith("{", start) || text.startsWith("[", start);
    }

    /** Whether it is an edit to a CML or CMX file that parses both before and after. */
    public boolean isComponentEdit() {
        Format format = Format.byName(path);
        return (format == Format.CML || format == Format.CMX)
                && before.realPath(path).equals(path)
                && after.realPath(path).equals(path)
                && before.document(path).whole()
                && after.document(path).whole();
    }

    /** Whether a question about the file has another answer after the change. */
    public boolean alters(BiFunction<Project, Path, Object> question) {
        return !question.apply(before, path).equals(question.apply(after, path));
    }
}
