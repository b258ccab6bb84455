package dev.manifestlint.engine.project;

import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.engine.vfs.FileTree;
import dev.manifestlint.engine.vfs.SourceLoader;
import dev.manifestlint.fact.input.LoadedFile;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The files that a command line asks for.
 *
 * @param named the files and folders that were asked for, by their canonical paths
 * @param folders those of them that were walked
 * @param dataFiles the files that are {@linkplain InputKind#checksDataFile checked} and are not manifests, sorted
 * @param unreadable folders that could not be walked
 * @param excluded files that were named or found, and that the configuration excludes
 * @param unrecognised files that were named but are in no known format, and those found that {@link #isMiscased}
 */
public record Selection(
        Set<Path> named,
        Set<Path> folders,
        List<Target> targets,
        List<Path> dataFiles,
        List<LoadedFile> unreadable,
        List<Path> excluded,
        List<Path> unrecognised) {
    static final Selection NONE =
            new Selection(Set.of(), Set.of(), List.of(), List.of(), List.of(), List.of(), List.of());

    /** One file, whatever the configuration excludes. */
    public static Selection only(Target target) {
        return new Selection(
                Set.of(target.path()), Set.of(), List.of(target), List.of(), List.of(), List.of(), List.of());
    }

    public static Selection of(List<Path> arguments, Project project) {
        Map<Path, Target> found = new LinkedHashMap<>();
        Set<Path> dataFiles = new TreeSet<>();
        List<LoadedFile> unreadable = new ArrayList<>();
        List<Path> unrecognised = new ArrayList<>();
        Set<Path> named = new HashSet<>();
        Set<Path> folders = new HashSet<>();
        for (Path argument : arguments) {
            Path written = project.settings().workingDirectory().resolve(argument);
            Path path = project.canonical(written);
            named.add(path);
            boolean folder = project.kind(path) == FileTree.Kind.FOLDER;
            if (!project.tree().has(written)) {
                throw new UsageException(argument + ": no such file or directory");
            }
            Format format = formatOfNamed(written, path, project);
            if (format != null) {
                found.put(path, new Target(path, format));
            } else if (folder) {
                folders.add(path);
                Listing listing = Listing.of(project, path);
                // A link's name can imply another format than its target's.
                listing.manifests().forEach(target -> found.merge(target.path(), target, Selection::likelier));
                for (Path file : listing.dataCandidates()) {
                    if (project.isDataFile(file)) {
                        dataFiles.add(project.canonical(file));
                    }
                }
                for (Path file : listing.misnamed()) {
                    if (!project.isExcluded(file)) {
                        unrecognised.add(Path.of(project.relative(file)));
                    }
                }
                listing.unreadableFolders().forEach((where, cause) -> {
                    if (!project.isExcluded(where.resolve("*"))) {
                        unreadable.add(SourceLoader.unreadable(where, project.relative(where), cause));
                    }
                });
            } else if (project.isDataFile(path)) {
                dataFiles.add(path);
            } else {
                unrecognised.add(argument);
            }
        }
        List<Target> targets = new ArrayList<>();
        List<Path> excluded = new ArrayList<>();
        List<Target> sorted = new ArrayList<>(found.values());
        Collections.sort(sorted);
        for (Target target : sorted) {
            if (project.isExcluded(target.path())) {
                excluded.add(target.path());
            } else {
                Format format =
                        project.kindOf(target.format()).formatByContent(project, target, named.contains(target.path()));
                if (format != null) {
                    targets.add(new Target(target.path(), format));
                }
            }
        }
        dataFiles.removeIf(project::isExcluded);
        return new Selection(named, folders, targets, List.copyOf(dataFiles), unreadable, excluded, unrecognised);
    }

    /** Whether a file would be a manifest if its name were in lower case. Other tools' {@code *.MANIFEST} do not count. */
    public static boolean isMiscased(Path file) {
        String name = String.valueOf(file.getFileName());
        String lower = name.toLowerCase(Locale.ROOT);
        Format format =
                lower.equals(name) || lower.indexOf(0xFFFD) >= 0 ? null : Format.byName(file.resolveSibling(lower));
        return format != null && format != Format.BUILD_MANIFEST && Format.byName(file) == null;
    }

    private static Target likelier(Target one, Target other) {
        Format own = Format.byName(one.path());
        return one.format() == own || (other.format() != own && one.format().compareTo(other.format()) < 0)
                ? one
                : other;
    }

    private static @Nullable Format formatOfNamed(Path written, Path canonical, Project project) {
        Format format = null;
        if (project.kind(canonical) != FileTree.Kind.FOLDER) {
            format = project.settings().forcedFormat();
            format = format != null ? format : Format.byName(written.normalize());
            format = format != null ? format : Format.byName(canonical);
        }
        for (InputKind kind : project.kinds()) {
            format = format != null ? format : kind.recognise(project, written);
        }
        return format;
    }

    /** The canonical paths of the targets in any of some formats. */
    public List<Path> paths(Format... formats) {
        List<Format> wanted = Arrays.asList(formats);
        List<Path> paths = new ArrayList<>();
        for (Target target : targets) {
            if (wanted.contains(target.format())) {
                paths.add(target.path());
            }
        }
        return paths;
    }

    /** The canonical paths of all that is checked: the targets, then the data files. */
    public List<Path> files() {
        List<Path> files = paths(Format.values());
        files.addAll(dataFiles);
        return files;
    }

    /** Whether a path is, or is under, one that was asked for. */
    public boolean covers(Path path) {
        for (Path each = path; each != null; each = each.getParent()) {
            if (named.contains(each)) {
                return true;
            }
        }
        return false;
    }
}
