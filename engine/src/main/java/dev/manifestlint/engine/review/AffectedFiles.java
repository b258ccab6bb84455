package dev.manifestlint.engine.review;

import dev.manifestlint.engine.analysis.BaseRevision;
import dev.manifestlint.engine.analysis.Snapshot;
import dev.manifestlint.engine.config.Configuration;
import dev.manifestlint.engine.input.include.Fragments;
import dev.manifestlint.engine.project.Affected;
import dev.manifestlint.engine.project.FileChange;
import dev.manifestlint.engine.project.InputKind;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Selection;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Narrows a check to the files in which the changes since some revisions could have made a new finding. */
public final class AffectedFiles {
    private AffectedFiles() {}

    /** Some of the files under {@code paths}, or {@code paths} as they are if any of those files could be affected. */
    public static List<Path> within(List<Path> paths, Snapshot now, List<BaseRevision> bases, Reviewer reviewer) {
        Project project = now.project();
        Selection whole = Selection.of(paths, project);
        if (!whole.folders().equals(whole.named()) || !project.contains(whole)) {
            return paths;
        }
        Set<Path> changed = new HashSet<>();
        Set<Path> affected = new TreeSet<>();
        for (BaseRevision base : bases) {
            if (!base.snapshot().settings().equals(now.settings())
                    || now.settings().forcedFormat() != null) {
                return paths;
            }
            for (Path path : base.differences()) {
                changed.add(path);
                for (InputKind kind : project.kinds()) {
                    Affected answer =
                            kind.affectedBy(new FileChange(path, base.snapshot().project(), project));
                    if (answer.everything()) {
                        return paths;
                    }
                    affected.addAll(answer.files());
                }
            }
        }
        // Only a whole check can tell that an entry of the configuration's `ignore` no longer hides anything.
        for (Configuration.Ignore ignore : reviewer.filter().configuration().ignores()) {
            if (affected.stream().anyMatch(file -> ignore.paths().matches(project.relative(file)))) {
                return paths;
            }
        }
        affected.retainAll(new HashSet<>(whole.files()));
        // Naming a shard checks every manifest that includes it, and the affected ones are named already.
        boolean wholeProject =
                whole.covers(now.settings().sourceRoot()) && whole.excluded().isEmpty();
        affected.removeIf(file -> wholeProject
                && !changed.contains(file)
                && Fragments.isNamedLikeShard(file)
                && !acceptsFindingsIn(file, project, reviewer));
        return List.copyOf(affected);
    }

    /** A suppression or baseline entry is reported as unused only if its file is named. */
    private static boolean acceptsFindingsIn(Path file, Project project, Reviewer reviewer) {
        return Directives.mayBeIn(project.document(file).file())
                || reviewer.baseline().hasEntriesFor(project.relative(file));
    }
}
