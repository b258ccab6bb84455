package dev.manifestlint.engine.vfs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiskTreeTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "link/a.cml, meta/a.cml",
        "link/absent.cml, meta/absent.cml",
        "link/absent/deeper/b.cml, meta/absent/deeper/b.cml",
        "link/a.cml/below, meta/a.cml/below",
        "dangling/b.cml, dangling/b.cml",
    })
    void resolvesAsMuchOfAPathAsExists(String path, String real) throws IOException {
        Files.createFile(Files.createDirectory(folder.resolve("meta")).resolve("a.cml"));
        Files.createSymbolicLink(folder.resolve("link"), Path.of("meta"));
        Files.createSymbolicLink(folder.resolve("dangling"), Path.of("nowhere"));
        assertThat(DiskTree.real(folder.resolve(path)))
                .isEqualTo(folder.toRealPath().resolve(real));
    }
}
