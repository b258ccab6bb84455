package dev.manifestlint.engine.vfs;

import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.engine.base.Version;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Compiled classes, kept in a jar so that the next run need not compile them. */
public record CachedJar(ClassLoader loader, List<String> entries) {
    /** Opens a jar, making it first unless it is intact. If its folder is not writable it is made every time. */
    public static CachedJar open(Path cached, Supplier<Map<String, byte[]>> classes) throws IOException {
        Path jar = isIntact(cached) ? cached : write(cached, classes.get());
        // Never closed: classes are loaded from it for as long as the run lasts.
        ClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, CachedJar.class.getClassLoader());
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return new CachedJar(loader, zip.stream().map(ZipEntry::getName).toList());
        }
    }

    /** Changes whenever the product's own classes may have. */
    public static String productStamp() {
        CodeSource source = CachedJar.class.getProtectionDomain().getCodeSource();
        String jar =
                source == null ? "" : URLDecoder.decode(source.getLocation().getPath(), StandardCharsets.UTF_8);
        return Version.NUMBER + " " + new File(jar).length() + "\n";
    }

    private static Path write(Path cached, Map<String, byte[]> classes) throws IOException {
        AtomicFiles.Content content = out -> {
            ZipOutputStream zip = new ZipOutputStream(out);
            for (Map.Entry<String, byte[]> entry : classes.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
            zip.finish();
        };
        try {
            AtomicFiles.write(cached, content);
            return cached;
        } catch (UsageException notWritable) {
            Path scratch = Files.createTempFile("manifest-lint-rules", ".jar");
            scratch.toFile().deleteOnExit();
            AtomicFiles.write(scratch, content);
            return scratch;
        }
    }

    private static boolean isIntact(Path jar) {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.size() > 0;
        } catch (IOException absentOrDamaged) {
            return false;
        }
    }
}
