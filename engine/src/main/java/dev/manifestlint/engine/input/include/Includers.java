package dev.manifestlint.engine.input.include;

import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.project.Inventory;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Finds the files that include a given file. */
public final class Includers {
    /** The files that a file includes. It has no spans, so most edits do not invalidate the indexes built on it. */
    private static final Query<Project, Path, List<Path>> TARGETS = Query.derived((project, file) -> {
        List<Path> targets = new ArrayList<>();
        for (IncludeEdge edge : project.ask(IncludeEdge.FROM, file)) {
            if (edge.target() != null && !edge.target().equals(file)) {
                targets.add(edge.target());
            }
        }
        return targets;
    });

    /**
     * Like {@link #TARGETS}, but empty if a text search shows that the file includes only shards. That is true of most
     * files, and saves parsing them.
     */
    private static final Query<Project, Path, List<Path>> TARGETS_UNLESS_ALL_SHARDS =
            Query.derived((project, file) -> mayNameWholeManifest(
                            project.load(file, Limits.MANIFEST_BYTES).file().text())
                    ? project.ask(TARGETS, file)
                    : List.of());

    private static final Query<Project, Format, Map<Path, Set<Path>>> OF_ANY_FILE =
            Query.derived((project, format) -> index(project, format, TARGETS));
    private static final Query<Project, Format, Map<Path, Set<Path>>> OF_WHOLE_MANIFESTS =
            Query.derived((project, format) -> index(project, format, TARGETS_UNLESS_ALL_SHARDS));
    private static final Query<Project, Target, Boolean> IS_INCLUDED = Query.derived(
            (project, file) -> !direct(project, file.format(), file.path()).isEmpty());

    private Includers() {}

    /** The other files of a format that include any of these, directly or not. */
    public static Set<Path> of(Project project, Format format, Collection<Path> files) {
        Set<Path> found = new HashSet<>();
        for (Deque<Path> pending = new ArrayDeque<>(files); !pending.isEmpty(); ) {
            for (Path includer : direct(project, format, pending.pop())) {
                if (found.add(includer)) {
                    pending.push(includer);
                }
            }
        }
        files.forEach(found::remove);
        return new TreeSet<>(found);
    }

    static List<Path> directlyIncludedBy(Project project, Path file) {
        return project.ask(TARGETS, file);
    }

    static boolean isIncluded(Project project, Target file) {
        return project.ask(IS_INCLUDED, file);
    }

    private static Set<Path> direct(Project project, Format format, Path file) {
        boolean whole = !Fragments.isNamedLikeShard(file) && Format.byName(file) == format;
        return project.ask(whole ? OF_WHOLE_MANIFESTS : OF_ANY_FILE, format).getOrDefault(file, Set.of());
    }

    private static Map<Path, Set<Path>> index(
            Project project, Format format, Query<Project, Path, List<Path>> targets) {
        Map<Path, Set<Path>> includers = new HashMap<>();
        List<Path> files = Inventory.of(project, format);
        Iterator<Path> includer = files.iterator();
        for (List<Path> included : project.askAll(targets, files)) {
            Path file = includer.next();
            for (Path target : included) {
                includers.computeIfAbsent(target, unused -> new HashSet<>()).add(file);
            }
        }
        return includers;
    }

    /** Whether a text contains ".cml" or ".cmx" anywhere but directly after ".shard". */
    private static boolean mayNameWholeManifest(String text) {
        for (int at = text.indexOf(".cm"); at >= 0; at = text.indexOf(".cm", at + 1)) {
            if ((text.startsWith(".cml", at) || text.startsWith(".cmx", at))
                    && !text.startsWith(".shard", at - ".shard".length())) {
                return true;
            }
        }
        return false;
    }
}
