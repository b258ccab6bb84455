package dev.manifestlint.engine.input.include;

import dev.manifestlint.engine.project.Affected;
import dev.manifestlint.engine.project.FileChange;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** What an edit to a CML or CMX file does to the manifests that are merged from it. */
public final class IncludeChanges {
    private IncludeChanges() {}

    /**
     * The edited file, the manifests that include it, and all the files of those. Anything else that could be a shard
     * affects everything, and so does a changed include, which can make another file a fragment.
     */
    public static Affected of(FileChange change, IncludeTrees trees, Format format) {
        if (!change.isComponentEdit()) {
            return Affected.everythingIf(change.mayBeInput()
                    || (change.alters(Project::isFile)
                            && change.alters((project, file) -> Includers.of(project, format, List.of(file)))));
        } else if (change.alters(Includers::directlyIncludedBy)) {
            return Affected.EVERYTHING;
        }
        return Affected.only(trees.filesOf(change.after(), manifestsWith(change, format)));
    }

    /** The manifests in a format that the edited file is part of, or is. */
    public static Set<Path> manifestsWith(FileChange change, Format format) {
        Set<Path> manifests = Includers.of(change.after(), format, List.of(change.path()));
        if (Format.byName(change.path()) == format) {
            manifests.add(change.path());
        }
        return manifests;
    }
}
