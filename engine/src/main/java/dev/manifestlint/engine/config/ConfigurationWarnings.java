package dev.manifestlint.engine.config;

import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.engine.project.SourceRoot;
import dev.manifestlint.engine.vfs.FileTree;
import dev.manifestlint.engine.vfs.SourceLoader;
import dev.manifestlint.fact.input.LoadedFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Probable mistakes in the configuration that do not stop a run. */
public final class ConfigurationWarnings {
    private ConfigurationWarnings() {}

    /** {@code given} is whether the user named the file. */
    public static List<String> about(
            Configuration configuration, boolean given, FileTree tree, Path sourceRoot, Path workingDirectory) {
        List<String> warnings = new ArrayList<>();
        Map<String, List<Path>> folders = new LinkedHashMap<>();
        folders.put("include_paths", configuration.includePaths());
        folders.put(
                "include_root", configuration.includeRoot() == null ? List.of() : List.of(configuration.includeRoot()));
        folders.forEach((key, paths) -> {
            for (Path path : paths) {
                if (tree.kind(path) != FileTree.Kind.FOLDER) {
                    warnings.add("the configuration's `" + key + "` names " + SourceRoot.relative(sourceRoot, path)
                            + ", but there is no such directory, so no include is found there");
                }
            }
        });
        if (!given && !tree.has(sourceRoot.resolve(Configuration.FILE_NAME))) {
            for (Path folder : new TreeSet<>(List.of(sourceRoot, workingDirectory))) {
                for (Path file : lookalikesIn(folder, tree)) {
                    warnings.add(SourceRoot.relative(sourceRoot, file)
                            + " is not read: the configuration must be named " + Configuration.FILE_NAME
                            + " and lie at the source root, or be given with --config");
                }
            }
        }
        return warnings;
    }

    private static Set<Path> lookalikesIn(Path folder, FileTree tree) {
        Set<Path> found = new TreeSet<>();
        try {
            for (FileTree.Item item : tree.list(folder)) {
                String name = String.valueOf(item.path().getFileName()).toLowerCase(Locale.ROOT);
                if (name.contains("lint")
                        && name.matches("\\.?manifest[-_.]?lint(rc|(rc|\\.config)?\\.(json[5c]?|ya?ml|toml))")
                        && !isSomethingElse(item.path(), tree)) {
                    found.add(item.path());
                }
            }
        } catch (IOException unreadable) {
            // A walk of the folder says so.
        }
        return found;
    }

    /** A report, a baseline or a CI job may well be named after the tool. */
    private static boolean isSomethingElse(Path file, FileTree tree) {
        LoadedFile loaded = SourceLoader.load(tree, file, "", Limits.MANIFEST_BYTES);
        return !loaded.readable()
                || loaded.file().text().isBlank()
                || Pattern.compile("\"version\"\\s*:|\\b(script|steps|jobs):")
                        .matcher(loaded.file().text())
                        .find();
    }
}
