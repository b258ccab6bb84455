package dev.manifestlint.engine.input.include;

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

    private static final Query<Project, Format, Map<Path, Set<Path>>> INDEX = Query.derived(Includers::index);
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
        return project.ask(INDEX, format).getOrDefault(file, Set.of());
    }

    private static Map<Path, Set<Path>> index(Project project, Format format) {
        Map<Path, Set<Path>> includers = new HashMap<>();
        List<Path> files = Inventory.of(project, format);
        Set<Path> seen = new HashSet<>(files);
        // An included file may have any name, so it need not be in the inventory, and it may include others.
        while (!files.isEmpty()) {
            List<Path> unseen = new ArrayList<>();
            Iterator<Path> includer = files.iterator();
            for (List<Path> included : project.askAll(TARGETS, files)) {
                Path file = includer.next();
                for (Path target : included) {
                    includers.computeIfAbsent(target, unused -> new HashSet<>()).add(file);
                    if (seen.add(target)) {
                        unseen.add(target);
                    }
                }
            }
            files = unseen;
        }
        return includers;
    }
}
