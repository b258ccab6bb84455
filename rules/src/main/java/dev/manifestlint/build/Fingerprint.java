package dev.manifestlint.build;

import dev.manifestlint.engine.base.Digests;
import dev.manifestlint.source.Span;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.drools.base.util.Drools;

/** A digest of a DRL file and of all that its compiled form depends on. */
final class Fingerprint {
    /** The packages whose classes rules use. */
    private static final List<String> PACKAGES = List.of("fact", "finding", "source", "dialect", "engine/platform");

    private static final String DEPENDENCIES = digestDependencies();

    private Fingerprint() {}

    static String of(String drl) {
        return Digests.sha256(DEPENDENCIES + drl);
    }

    private static String digestDependencies() {
        try {
            Path engine = Path.of(Span.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            if (Files.isDirectory(engine)) {
                return digestClassesIn(engine);
            }
            try (FileSystem jar = FileSystems.newFileSystem(engine)) {
                return digestClassesIn(jar.getPath("/"));
            }
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("Cannot read the engine's classes", e);
        }
    }

    private static String digestClassesIn(Path root) throws IOException {
        MessageDigest digest = Digests.sha256();
        for (String name : PACKAGES) {
            try (Stream<Path> files = Files.walk(root.resolve("dev/manifestlint/" + name))) {
                for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                    digest.update(Files.readAllBytes(file));
                }
            }
        }
        return Drools.getFullVersion() + HexFormat.of().formatHex(digest.digest());
    }
}
