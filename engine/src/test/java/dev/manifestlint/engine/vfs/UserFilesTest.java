package dev.manifestlint.engine.vfs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.manifestlint.source.Encoding;
import dev.manifestlint.source.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UserFilesTest {
    @TempDir
    Path scratch;

    Path root;
    Path file;

    @BeforeEach
    void makeProject() throws IOException {
        root = Files.createDirectory(scratch.resolve("project"));
        file = Files.writeString(root.resolve("a.cml"), "old");
    }

    private String rewrite(Path path, Path... named) {
        SourceFile source = new SourceFile("a.cml", path, "old", Encoding.PLAIN_UTF_8);
        return new UserFiles(root, List.of(named)).rewrite(new NewText(source, "n"));
    }

    private void assertLeftAlone(String reason) {
        assertThat(rewrite(file)).isEqualTo(reason);
        assertThat(file).hasContent("old");
        assertThat(root.toFile().list()).containsExactly("a.cml");
    }

    @Test
    void keepsTheMode() throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxrw----"));
        assertThat(rewrite(file)).isNull();
        assertThat(file).hasContent("n");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rwxrw----");
        assertThat(root.toFile().list()).containsExactly("a.cml");
    }

    @Test
    void keepsAnotherUsersOwnership() throws IOException {
        assumeTrue(Files.getAttribute(file, "unix:uid").equals(0), "only the superuser can give a file away");
        Files.setAttribute(file, "unix:uid", 1234);
        Files.setAttribute(file, "unix:gid", 4321);
        assertThat(rewrite(file)).isNull();
        assertThat(Files.readAttributes(file, "unix:uid,gid")).isEqualTo(Map.of("uid", 1234, "gid", 4321));
    }

    @Test
    void leavesAReadOnlyFile() throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r--r--r--"));
        assertLeftAlone("it is read-only");
    }

    @Test
    void leavesAFileInAReadOnlyFolder() throws IOException {
        Files.setPosixFilePermissions(root, PosixFilePermissions.fromString("r-xr-xr-x"));
        assertLeftAlone("its folder is read-only");
    }

    @Test
    void leavesAFileWithTwoNames() throws IOException {
        Files.createLink(scratch.resolve("other"), file);
        assertLeftAlone("it has other hard links");
    }

    @Test
    void leavesAFileThatChangedMeanwhile() throws IOException {
        Files.writeString(file, "edited");
        assertThat(rewrite(file)).startsWith("it changed during the run");
        assertThat(file).hasContent("edited");
        assertThat(root.toFile().list()).containsExactly("a.cml");
    }

    @Test
    void followsALinkOutOfTheProjectOnlyIfItWasNamed() throws IOException {
        Path outside = Files.writeString(scratch.resolve("theirs.cml"), "old");
        Path link = Files.createSymbolicLink(root.resolve("link.cml"), outside);
        Path folderLink = Files.createSymbolicLink(root.resolve("up"), scratch);

        assertThat(rewrite(link, root)).contains("outside the project");
        assertThat(rewrite(folderLink.resolve("theirs.cml"), root)).contains("outside the project");
        assertThat(outside).hasContent("old");

        assertThat(rewrite(link, link)).isNull();
        assertThat(outside).hasContent("n");
        assertThat(link).isSymbolicLink();
    }
}
