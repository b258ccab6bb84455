package dev.manifestlint.engine.read.packaging;

import dev.manifestlint.engine.base.Digests;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.fact.packaging.Comparison;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Compares files by size and then by digest, reading each at most once in a run. */
final class Contents {
    private static final int BUFFER_BYTES = 1 << 16;

    private final Map<Path, Optional<String>> digests = new ConcurrentHashMap<>();

    Comparison compare(File left, File right) {
        if (left.length() != right.length()) {
            return Comparison.DIFFERENT;
        }
        Path leftPath = Project.realPath(left.toPath());
        Path rightPath = Project.realPath(right.toPath());
        if (leftPath.equals(rightPath)) {
            return Comparison.SAME;
        }
        Optional<String> leftDigest = digests.computeIfAbsent(leftPath, Contents::digest);
        Optional<String> rightDigest = digests.computeIfAbsent(rightPath, Contents::digest);
        if (leftDigest.isEmpty() || rightDigest.isEmpty()) {
            return Comparison.UNKNOWN;
        }
        return leftDigest.equals(rightDigest) ? Comparison.SAME : Comparison.DIFFERENT;
    }

    /** Reads no further than the file's stated size, since a kernel's pseudo-file can block or never end. */
    private static Optional<String> digest(Path file) {
        MessageDigest digest = Digests.sha256();
        try (InputStream in = Files.newInputStream(file)) {
            long left = Files.size(file);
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
