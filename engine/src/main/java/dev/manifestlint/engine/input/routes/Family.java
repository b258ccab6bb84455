package dev.manifestlint.engine.input.routes;

import dev.manifestlint.engine.input.cml.Components;
import dev.manifestlint.engine.project.Project;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;

/**
 * Manifests whose routes meet.
 *
 * @param focus those among them that were asked about
 */
public record Family(Set<Path> members, Set<Path> focus) {
    /** With those in focus that have any of some files as a part, be it only as an assembly shard. */
    public static Family around(Project project, Set<Path> members, Set<Path> files) {
        Set<Path> focus = new TreeSet<>(members);
        focus.removeIf(member -> !files.contains(member)
                && Components.INCLUDES.membersOf(project, member).stream().noneMatch(files::contains));
        return new Family(members, focus);
    }
}
