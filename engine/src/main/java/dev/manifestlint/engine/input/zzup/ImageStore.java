package dev.manifestlint.engine.input.zzup;

import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.engine.vfs.FileTree;
import dev.manifestlint.fact.PathText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.jspecify.annotations.Nullable;

/** The files of an image layout, whether it is a folder or an archive. */
final class ImageStore {
    private static final int MOST_LINKS = 8;

    private final FileTree tree;
    private final Path path;
    /** Maps each link in an archive to its target, and each regular file to the empty string. Null for a folder. */
    private final @Nullable Map<String, String> archived;

    ImageStore(FileTree tree, Path path) throws IOException {
        this.tree = tree;
        this.path = path;
        this.archived = tree.kind(path) == FileTree.Kind.FOLDER ? null : list(tree, path);
    }

    private static Map<String, String> list(FileTree tree, Path archive) throws IOException {
        if (tree.kind(archive) != FileTree.Kind.FILE) {
            throw new ImageException("it is not a regular file");
        }
        Map<String, String> names = new HashMap<>();
        try (InputStream in = tree.open(archive);
                TarStream tar = new TarStream(in, new TarStream.Allowance())) {
            for (TarArchiveEntry entry = tar.next(); entry != null; entry = tar.next()) {
                if (!entry.isDirectory()) {
                    names.put(PathText.normalise(entry.getName()), linkTarget(entry));
                }
            }
            tar.drain();
        } catch (ImageException | FileSystemException e) {
            throw e;
        } catch (IOException e) {
            throw new ImageException("it is truncated, corrupt or not a tar archive");
        }
        return names;
    }

    boolean has(String name) {
        String plain = PathText.normalise(name);
        return !PathText.escapes(name) && (archived == null ? isFile(plain) : archived.containsKey(plain));
    }

    private boolean isFile(String name) {
        try {
            return tree.kind(path.resolve(name)) == FileTree.Kind.FILE;
        } catch (InvalidPathException notAPath) {
            return false;
        }
    }

    InputStream open(String name) throws IOException {
        String wanted = PathText.normalise(name);
        if (!has(name)) {
            throw new ImageException("`" + Messages.shorten(name, 100) + "` is missing from it");
        } else if (archived == null) {
            return tree.open(path.resolve(wanted));
        }
        // docker save stores a repeated layer as a link.
        for (int links = 0;
                links < MOST_LINKS && !archived.getOrDefault(wanted, "").isEmpty();
                links++) {
            wanted = Objects.requireNonNull(archived.get(wanted));
        }
        TarStream tar = new TarStream(tree.open(path), new TarStream.Allowance());
        for (TarArchiveEntry entry = tar.next(); entry != null; entry = tar.next()) {
            if (PathText.normalise(entry.getName()).equals(wanted)
                    && linkTarget(entry).isEmpty()) {
                return tar.content();
            }
        }
        tar.close();
        throw new ImageException("`" + Messages.shorten(name, 100) + "` is a link to nothing");
    }

    /** Where a hard or symbolic link leads, from the root; empty for any other entry. */
    private static String linkTarget(TarArchiveEntry entry) {
        if (!entry.isLink() && !entry.isSymbolicLink()) {
            return "";
        }
        boolean relative = entry.isSymbolicLink() && !entry.getLinkName().startsWith("/");
        String target = PathText.normalise((relative ? entry.getName() + "/../" : "") + entry.getLinkName());
        return target.isEmpty() ? "." : target;
    }
}
