package dev.manifestlint.engine.analysis;

import dev.manifestlint.engine.project.Settings;
import dev.manifestlint.engine.vfs.git.RenameDetection;
import dev.manifestlint.engine.vfs.git.Revision;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * A project as it was at a git revision.
 *
 * @param differences the files that have been edited, added or removed since
 * @param formerPaths for each renamed manifest or data file, where it was
 */
public record BaseRevision(Snapshot snapshot, Set<Path> differences, Map<Path, Path> formerPaths) {
    /** {@code settings} are those that the revision's own configuration gives. */
    public static BaseRevision of(Revision revision, Settings settings, Snapshot now) {
        Snapshot then = now.on(revision.tree()).under(settings);
        List<Path> gone = new ArrayList<>();
        List<Path> added = new ArrayList<>();
        for (Path path : revision.differences()) {
            if (!now.tree().has(path) && then.project().isCheckable(path)) {
                gone.add(path);
            } else if (!revision.tree().has(path) && now.project().isCheckable(path)) {
                added.add(path);
            }
        }
        return new BaseRevision(
                then, revision.differences(), RenameDetection.between(revision.tree(), gone, now.tree(), added));
    }

    /** Checks some files and folders as they were at the revision, following renames. */
    public Analysis check(Collection<Path> paths) {
        Set<Path> then = new TreeSet<>();
        for (Path path : paths) {
            then.add(path);
            formerPaths.forEach((renamed, former) -> {
                if (renamed.startsWith(path)) {
                    then.add(former);
                }
            });
        }
        then.removeIf(path -> !snapshot.tree().has(path));
        return snapshot.check(List.copyOf(then), Observer.NONE);
    }
}
