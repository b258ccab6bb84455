package dev.manifestlint.engine.project;

import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.vfs.SourceLoader;
import dev.manifestlint.fact.input.LoadedFile;
import dev.manifestlint.finding.Finding;
import dev.manifestlint.source.Format;
import dev.manifestlint.source.SourceFile;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Reads each file of a run once, and knows what else is in the source tree. Safe for use by several threads. */
public final class Project {
    private final Settings settings;
    private final Map<Path, LoadedFile> files = new ConcurrentHashMap<>();
    private final Map<Path, Document> documents = new ConcurrentHashMap<>();
    private final Map<SourceFile, SourceFile> containers = new ConcurrentHashMap<>();
    private final Map<Path, Listing> listings = new TreeMap<>();

    public Project(Settings settings) {
        this.settings = settings;
    }

    public Settings settings() {
        return settings;
    }

    /** A path with its links followed, as far as it exists. */
    public static Path realPath(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            Path absolute = path.toAbsolutePath().normalize();
            Path parent = absolute.getParent();
            return parent == null ? absolute : realPath(parent).resolve(absolute.getFileName());
        }
    }

    /** The one path by which a file is known. A link is followed unless it leads out of the source root. */
    public Path canonical(Path path) {
        Path real = realPath(path);
        Path written = path.toAbsolutePath().normalize();
        return real.startsWith(settings.sourceRoot()) || !written.startsWith(settings.sourceRoot()) ? real : written;
    }

    /** A path as reports show it. */
    public String relative(Path path) {
        Path root = settings.sourceRoot();
        Path shown = Objects.equals(root.getRoot(), path.getRoot()) ? root.relativize(path) : path;
        return shown.toString().isEmpty() ? "." : shown.toString().replace(File.separatorChar, '/');
    }

    public boolean isExcluded(Path path) {
        return settings.excludes() != PathPatterns.NONE && settings.excludes().matches(relative(path));
    }

    /** Whether there is anything but a folder at a path. */
    public boolean isFile(Path path) {
        File file = path.toFile();
        return settings.texts().containsKey(path.normalize()) || (file.exists() && !file.isDirectory());
    }

    public LoadedFile load(Path canonical, int mostBytes) {
        return files.computeIfAbsent(canonical, path -> {
            String text = settings.texts().get(path);
            return text == null
                    ? SourceLoader.load(path, relative(path), mostBytes)
                    : SourceLoader.decode(path, relative(path), text.getBytes(StandardCharsets.UTF_8));
        });
    }

    public Document document(Path canonical) {
        return document(canonical, Limits.MANIFEST_BYTES);
    }

    public Document document(Path canonical, int mostBytes) {
        return documents.computeIfAbsent(canonical, path -> Document.parse(load(path, mostBytes)));
    }

    /** Records that a file was read out of an image, and is not on disk. */
    public void embed(SourceFile file, SourceFile container) {
        containers.put(file, container);
    }

    /** The finding as it is reported: one in an embedded file moves to its container, where tools can show it. */
    public Finding onDisk(Finding finding) {
        SourceFile container = containers.get(finding.span().file());
        if (container == null) {
            return finding;
        }
        String message = "In the image's `" + finding.span().file() + "`: " + finding.message();
        String help = finding.help() + " It is on line " + finding.span().line() + " of that file.";
        return new Finding(
                finding.ruleId(), finding.level(), container.start(), message, help, List.of(), List.of(), null);
    }

    /** The file's syntax tree if the run has parsed it as JSON or JSON5, else null. */
    public @Nullable Document parsed(SourceFile file) {
        Document document = documents.get(file.location());
        return document != null && document.file() == file ? document : null;
    }

    synchronized Listing listing(Path folder) {
        return listings.computeIfAbsent(folder, top -> new Listing(top, this));
    }

    /** Every file of a format under the source root or a folder that was named, checked or not, sorted. */
    public synchronized Set<Path> everyFile(Format format) {
        Set<Path> paths = new TreeSet<>();
        listing(settings.sourceRoot());
        for (Listing listing : listings.values()) {
            for (Collection<Target> found : List.of(listing.manifests, listing.ignored)) {
                for (Target target : found) {
                    if (target.format() == format) {
                        paths.add(target.path());
                    }
                }
            }
        }
        for (Path path : settings.texts().keySet()) {
            if (Format.byName(path) == format) {
                paths.add(path);
            }
        }
        return paths;
    }

    /** Every GN and Bazel build file in the same places, sorted. */
    public synchronized Set<Path> buildFiles() {
        Set<Path> paths = new TreeSet<>(listing(settings.sourceRoot()).buildFiles);
        listings.values().forEach(listing -> paths.addAll(listing.buildFiles));
        return paths;
    }
}
