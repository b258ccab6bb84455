package dev.manifestlint.engine.vfs;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** The disk. It keeps no content, only a count of when each path was last said to have changed. */
public final class DiskTree implements FileTree {
    /** Counted across all trees, since two that branch from one must not give the same version to different content. */
    private static final AtomicInteger GENERATIONS = new AtomicInteger();

    /** Stands for whatever was on the disk when the first tree of a line was made. */
    private final Object origin;

    private final int generation;
    private final Map<Path, Integer> changedAt;
    private final Map<Path, Integer> changedBelowAt;

    public DiskTree() {
        this(new Object(), 0, Map.of(), Map.of());
    }

    private DiskTree(Object origin, int generation, Map<Path, Integer> changedAt, Map<Path, Integer> changedBelowAt) {
        this.origin = origin;
        this.generation = generation;
        this.changedAt = changedAt;
        this.changedBelowAt = changedBelowAt;
    }

    /** {@link #realPath} for those who have no tree. */
    public static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            Path absolute = path.toAbsolutePath().normalize();
            Path parent = absolute.getParent();
            // Asking whether a folder exists is far cheaper than failing to resolve it.
            while (parent != null && !Files.exists(parent)) {
                parent = parent.getParent();
            }
            return parent == null
                    ? absolute
                    : real(parent).resolve(absolute.subpath(parent.getNameCount(), absolute.getNameCount()));
        }
    }

    @Override
    public Status status(Path path) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
        return new Status(kindOf(attributes), attributes.size());
    }

    /** Uses {@link File}, which reports absence without the cost of an exception. */
    @Override
    public Kind kind(Path path) {
        File file = path.toFile();
        if (!file.exists()) {
            return Kind.ABSENT;
        }
        return file.isFile() ? Kind.FILE : file.isDirectory() ? Kind.FOLDER : Kind.SPECIAL;
    }

    @Override
    public boolean has(Path path) {
        return !Files.notExists(path, LinkOption.NOFOLLOW_LINKS);
    }

    @Override
    public List<Item> list(Path folder) throws IOException {
        List<Item> items = new ArrayList<>();
        for (Path path : pathsIn(folder)) {
            BasicFileAttributes attributes = attributesOf(path);
            items.add(new Item(path, attributes == null ? Kind.LINK : kindOf(attributes)));
        }
        return items;
    }

    /** {@link File} lists with half the system calls, but it hides why it failed, and garbles names outside the locale. */
    private static List<Path> pathsIn(Path folder) throws IOException {
        List<Path> paths = new ArrayList<>();
        String[] names = isAscii(folder.toString()) ? folder.toFile().list() : null;
        if (names != null && isAscii(String.join("", names))) {
            for (String name : names) {
                paths.add(folder.resolve(name));
            }
            return paths;
        }
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
            stream.forEach(paths::add);
        } catch (DirectoryIteratorException e) {
            throw Objects.requireNonNull(e.getCause());
        }
        return paths;
    }

    /** A question mark is what some locales make of a byte that they cannot decode. */
    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > '~' || text.charAt(i) == '?') {
                return false;
            }
        }
        return true;
    }

    /** Those of a link itself. Null if they cannot be had. */
    private static @Nullable BasicFileAttributes attributesOf(Path path) {
        try {
            return Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        } catch (IOException e) {
            return null;
        }
    }

    private static Kind kindOf(BasicFileAttributes attributes) {
        if (attributes.isRegularFile()) {
            return Kind.FILE;
        }
        return attributes.isDirectory() ? Kind.FOLDER : attributes.isSymbolicLink() ? Kind.LINK : Kind.SPECIAL;
    }

    @Override
    public InputStream open(Path file) throws IOException {
        ReservedOutput.noteRead(file);
        return Files.newInputStream(file);
    }

    @Override
    public byte[] read(Path file) throws IOException {
        ReservedOutput.noteRead(file);
        return Files.readAllBytes(file);
    }

    @Override
    public Path realPath(Path path) {
        return real(path);
    }

    @Override
    public Object version(Path path) {
        int latest = changedBelowAt.getOrDefault(path, 0);
        for (Path each = path; generation > 0 && each != null; each = each.getParent()) {
            latest = Math.max(latest, changedAt.getOrDefault(each, 0));
        }
        return latest == 0 ? origin : List.of(origin, latest);
    }

    @Override
    public Object layout() {
        return this;
    }

    @Override
    public DiskTree changed(Collection<Path> paths) {
        int next = GENERATIONS.incrementAndGet();
        Map<Path, Integer> at = new HashMap<>(changedAt);
        Map<Path, Integer> below = new HashMap<>(changedBelowAt);
        for (Path path : paths) {
            at.put(path, next);
            for (Path folder = path.getParent(); folder != null; folder = folder.getParent()) {
                below.put(folder, next);
            }
        }
        return new DiskTree(origin, next, at, below);
    }
}
