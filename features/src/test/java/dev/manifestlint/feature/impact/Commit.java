package dev.manifestlint.feature.impact;

import dev.manifestlint.engine.analysis.BaseRevision;
import dev.manifestlint.engine.analysis.Snapshot;
import dev.manifestlint.engine.config.ConfigurationReader;
import dev.manifestlint.engine.project.Settings;
import dev.manifestlint.engine.vfs.FileTree;
import dev.manifestlint.engine.vfs.OverlayTree;
import dev.manifestlint.rules.Scratch;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** The texts of a project's files at one moment. It stands in for a git revision. */
final class Commit {
    private final Path root;
    private final Map<Path, String> texts;
    private final Map<Path, Path> formerPaths = new HashMap<>();

    Commit(Path root) {
        this.root = root;
        this.texts = textsUnder(root);
    }

    /** Records what git's rename detection would report. */
    void renamed(String from, String to) {
        formerPaths.put(root.resolve(to), root.resolve(from));
    }

    /** The project as it was at this commit, under the configuration that it had then. */
    BaseRevision asBaseOf(Snapshot now) {
        Map<Path, String> present = textsUnder(root);
        Set<Path> differences = new HashSet<>(texts.keySet());
        differences.addAll(present.keySet());
        differences.removeIf(path -> Objects.equals(texts.get(path), present.get(path)));
        Set<Path> added = new HashSet<>(present.keySet());
        added.removeAll(texts.keySet());
        Map<Path, String> changed = new HashMap<>(texts);
        changed.keySet().retainAll(differences);
        FileTree tree = OverlayTree.withTexts(OverlayTree.without(now.tree(), added), changed);
        Settings settings = ConfigurationReader.read(tree, null, root, Scratch.PRELOADED::catalog)
                .settingsIn(root)
                .build();
        return new BaseRevision(now.on(tree).under(settings), differences, formerPaths);
    }

    private static Map<Path, String> textsUnder(Path root) {
        Map<Path, String> texts = new HashMap<>();
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                texts.put(file, Files.readString(file));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return texts;
    }
}
