package dev.manifestlint.rules;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;

/** Builds tar archives for tests. */
final class Tars {
    private Tars() {}

    /** Each line is a path and its content, {@code path/} for a folder, {@code path -> target} for a symbolic link, or
     * {@code path -> =target} for a hard one. */
    static byte[] of(String... lines) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (String line : lines) {
            String[] parts = line.contains(" -> ") ? new String[] {line} : line.split(" ", 2);
            files.put(parts[0], (parts.length > 1 ? parts[1] : "").getBytes(StandardCharsets.UTF_8));
        }
        return of(files);
    }

    static byte[] of(Map<String, byte[]> files) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes)) {
            tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                String[] link = file.getKey().split(" -> ", 2);
                TarArchiveEntry entry = link.length > 1
                        ? new TarArchiveEntry(
                                link[0], link[1].startsWith("=") ? TarConstants.LF_LINK : TarConstants.LF_SYMLINK)
                        : new TarArchiveEntry(link[0]);
                entry.setLinkName(link.length > 1 ? link[1].replaceFirst("^=", "") : "");
                entry.setSize(file.getValue().length);
                tar.putArchiveEntry(entry);
                tar.write(file.getValue());
                tar.closeArchiveEntry();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
