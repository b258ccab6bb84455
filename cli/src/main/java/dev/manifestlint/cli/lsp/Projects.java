package dev.manifestlint.cli.lsp;

import dev.manifestlint.engine.project.SourceRoot;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.engine.vfs.DiskTree;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A project for each folder that has an open file. Projects can share files, so each one sees every unsaved buffer. */
final class Projects {
    private final Editor editor;
    private final Setup.Source source;
    private final RuleBook rules;

    /** Concurrent, because the thread that polls the disk also reads this map. */
    private final Map<Path, OpenProject> byFolder = new ConcurrentHashMap<>();

    private final Map<Path, Path> rootsOfOutsideFiles = new HashMap<>();

    Projects(Editor editor, Setup.Source source, RuleBook rules) {
        this.editor = editor;
        this.source = source;
        this.rules = rules;
    }

    Collection<OpenProject> all() {
        return byFolder.values();
    }

    OpenProject of(Path file) {
        return byFolder.computeIfAbsent(folderOf(file), folder -> {
            OpenProject project = new OpenProject(folder, source, rules);
            editor.buffers().forEach(project::edit);
            return project;
        });
    }

    /** Outside the workspace, a file belongs to its git work tree, or else to its own folder. */
    private Path folderOf(Path file) {
        Path folder = editor.folderOf(file);
        return folder != null
                ? folder
                : rootsOfOutsideFiles.computeIfAbsent(
                        file,
                        unused ->
                                SourceRoot.around(Objects.requireNonNullElse(file.getParent(), file), new DiskTree()));
    }

    /** Drops the projects that are not workspace folders and have no open file. */
    void dropUnused() {
        rootsOfOutsideFiles.keySet().removeIf(file -> editor.bufferAt(file) == null);
        Set<Path> used = new HashSet<>(editor.folders());
        editor.buffers().forEach(buffer -> used.add(folderOf(buffer.path())));
        byFolder.keySet().retainAll(used);
    }
}
