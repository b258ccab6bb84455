package dev.manifestlint.engine.input.packaging;

import dev.manifestlint.engine.base.Digests;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.vfs.FileTree;
import dev.manifestlint.fact.packaging.Comparison;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Compares files by size and then by digest, reading each at most once for a package. */
final class Contents {
    private static final int BUFFER_BYTES = 1 << 16;

    private final Project project;
    private final Map<Path, Optional<String>> digests = new HashMap<>();
    private @Nullable FileTree tree;

    Contents(Project project) {
        this.project = project;
    }

    /** The file tree, fetched lazily: once a package depends on the whole tree, every change makes it be read again. */
    FileTree tree() {
        if (tree == null) {
            tree = project.wholeTree();
        }
        return tree;
    }

    Comparison compare(Path left, Path right) {
        try {
            long size = tree().status(left).size();
            if (size != tree().status(right).size()) {
                return Comparison.DIFFERENT;
            }
            Path leftPath = tree().realPath(left);
            Path rightPath = tree().realPath(right);
            if (leftPath.equals(rightPath)) {
                return Comparison.SAME;
            }
            Optional<String> leftDigest = digests.computeIfAbsent(leftPath, file -> digest(file, size));
            Optional<String> rightDigest = digests.computeIfAbsent(rightPath, file -> digest(file, size));
            if (leftDigest.isEmpty() || rightDigest.isEmpty()) {
                return Comparison.UNKNOWN;
            }
            return leftDigest.equals(rightDigest) ? Comparison.SAME : Comparison.DIFFERENT;
        } catch (IOException gone) {
            return Comparison.UNKNOWN;
        }
    }

    /** Reads no further than the file's stated size, since a kernel's pseudo-file can block or never end. */
    private Optional<String> digest(Path file, long size) {
        MessageDigest digest = Digests.sha256();
        try (InputStream in = tree().open(file)) {
            long left = size;
            byte[] buffer = new byte[(int) Math.min(BUFFER_BYTES, left)];
            for (int read; left > 0 && (read = in.read(buffer)) > 0; left -= read) {
                digest.update(buffer, 0, read);
            }
            return Optional.of(HexFormat.of().formatHex(digest.digest()));
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }
}
