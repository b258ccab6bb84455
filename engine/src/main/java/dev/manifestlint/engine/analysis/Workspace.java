package dev.manifestlint.engine.analysis;

import dev.manifestlint.engine.project.Settings;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.engine.vfs.FileTree;
import dev.manifestlint.engine.vfs.OverlayTree;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** A project that changes. Every front end opens one, tells it of changes, and asks its snapshots. */
public final class Workspace {
    private final Map<Path, byte[]> unsaved = new HashMap<>();
    private FileTree saved;
    private Snapshot snapshot;

    public Workspace(FileTree tree, Settings settings, RuleBook rules) {
        saved = tree;
        snapshot = new Snapshot(settings, tree, rules);
    }

    /** The present state, which later changes leave as it is. */
    public synchronized Snapshot snapshot() {
        return snapshot;
    }

    /** Lays text over a file, which need not exist. */
    public Snapshot edit(Path file, String text) {
        return edit(file, text.getBytes(StandardCharsets.UTF_8));
    }

    /** The same with bytes, which are decoded as a file's would be. */
    public synchronized Snapshot edit(Path file, byte[] content) {
        unsaved.put(saved.realPath(file), content);
        return advance();
    }

    /** Drops a file's unsaved text. */
    public synchronized Snapshot discard(Path file) {
        unsaved.remove(saved.realPath(file));
        return advance();
    }

    /** Takes note that files or folders have been written, created or deleted. */
    public synchronized Snapshot changed(Collection<Path> paths) {
        Set<Path> known = new HashSet<>();
        for (Path path : paths) {
            // A link is known by its own name as well as by its target's.
            known.add(saved.realPath(path));
            known.add(
                    path.getParent() == null
                            ? path
                            : saved.realPath(path.getParent()).resolve(path.getFileName()));
        }
        saved = saved.changed(known);
        return advance();
    }

    public synchronized Snapshot configure(Settings settings) {
        snapshot = snapshot.under(settings);
        return snapshot;
    }

    private Snapshot advance() {
        snapshot = snapshot.on(OverlayTree.withContents(saved, unsaved));
        return snapshot;
    }
}
