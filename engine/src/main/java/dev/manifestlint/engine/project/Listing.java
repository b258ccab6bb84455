package dev.manifestlint.engine.project;

import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.engine.base.Parallel;
import dev.manifestlint.source.Format;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** What a walk of one folder found. It does not enter ignored folders, or follow links to folders. */
final class Listing {
    private static final Set<String> BUILD_FILES = Set.of("BUILD.gn", "BUILD.bazel", "BUILD");

    final Collection<Target> manifests = new ConcurrentLinkedQueue<>();
    /** Manifests that git ignores one by one: never checked, but other files may depend on them. */
    final Collection<Target> ignored = new ConcurrentLinkedQueue<>();

    final Collection<Path> buildFiles = new ConcurrentLinkedQueue<>();
    final Map<Path, String> unreadableFolders = new ConcurrentHashMap<>();
    private final Project project;

    private record Pending(Path folder, @Nullable GitIgnores ignores) {}

    Listing(Path top, Project project) {
        this.project = project;
        List<Pending> level = List.of(
                new Pending(top, GitIgnores.above(top, project.settings().sourceRoot())));
        while (!level.isEmpty()) {
            List<Pending> deeper = new ArrayList<>();
            Parallel.map(level, project.settings().threads(), this::visit).forEach(deeper::addAll);
            level = deeper;
        }
    }

    /** Returns the folders to go on to. */
    private List<Pending> visit(Pending next) {
        List<Path> entries = new ArrayList<>();
        GitIgnores ignores = next.ignores();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(next.folder())) {
            for (Path entry : stream) {
                entries.add(entry);
                if (entry.toString().endsWith(GitIgnores.FILE_NAME) && entry.endsWith(GitIgnores.FILE_NAME)) {
                    ignores = GitIgnores.adding(entry, next.folder(), ignores);
                }
            }
        } catch (IOException e) {
            unreadableFolders.put(next.folder(), Messages.causeOf(e));
        } catch (DirectoryIteratorException e) {
            unreadableFolders.put(next.folder(), Messages.causeOf(Objects.requireNonNull(e.getCause())));
        }
        List<Pending> folders = new ArrayList<>();
        for (Path entry : entries) {
            classify(entry, ignores, folders);
        }
        return folders;
    }

    private void classify(Path entry, @Nullable GitIgnores ignores, List<Pending> folders) {
        BasicFileAttributes attributes = attributesOf(entry);
        String name = String.valueOf(entry.getFileName());
        if (attributes != null && attributes.isDirectory()) {
            if (!name.equals(".git") && (ignores == null || !ignores.ignores(entry, true))) {
                folders.add(new Pending(entry, ignores));
            }
            return;
        }
        Format format = Format.byName(entry);
        boolean link = attributes == null || attributes.isSymbolicLink();
        if (format != null && !(link && Files.isDirectory(entry))) {
            Target target = new Target(link ? project.canonical(entry) : entry, format);
            (ignores != null && ignores.ignores(entry, false) ? ignored : manifests).add(target);
        } else if (BUILD_FILES.contains(name)) {
            buildFiles.add(entry);
        }
    }

    /** Null if they cannot be had; reading the file will then report why. */
    private static @Nullable BasicFileAttributes attributesOf(Path entry) {
        try {
            return Files.readAttributes(entry, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        } catch (IOException e) {
            return null;
        }
    }
}
