package dev.manifestlint.engine.vfs.git;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.engine.vfs.DiskTree;
import dev.manifestlint.engine.vfs.FileTree;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reads repositories that the real git made. */
class GitRepositoryTest {
    private Path root;

    @BeforeEach
    void createRepository(@TempDir Path folder) throws Exception {
        root = folder.toRealPath();
        shell(
                "git init -q; mkdir a gone; echo one > a/kept; echo old > a/edited; echo bye > gone/file; ln -s kept a/link;"
                        + " echo 'out/' > .gitignore; git add .; git -c user.name=t -c user.email=t@example.com commit -qm first");
    }

    private void shell(String script) throws Exception {
        Process process = new ProcessBuilder("sh", "-ec", script)
                .directory(root.toFile())
                .inheritIO()
                .start();
        assertThat(process.waitFor()).isZero();
    }

    private String textAt(FileTree tree, String path) throws IOException {
        return new String(tree.read(tree.realPath(root.resolve(path))), StandardCharsets.UTF_8);
    }

    @Test
    void aRevisionHasTheCommitsFilesAndWhatGitIgnores() throws Exception {
        shell(
                "echo new > a/edited; rm -r gone; ln -sf edited a/link; mkdir out added; echo made > out/file; echo x > added/file");
        try (GitRepository repository = GitRepository.around(root.resolve("a"), new DiskTree())) {
            Revision head = repository.basesSince("HEAD").get(0);
            FileTree tree = head.tree();

            assertThat(head.differences())
                    .extracting(path -> root.relativize(path).toString())
                    .containsExactly("a/edited", "a/link", "added/file", "gone/file");
            assertThat(textAt(tree, "a/edited")
                            + textAt(tree, "a/link")
                            + textAt(tree, "gone/file")
                            + textAt(tree, "out/file"))
                    .isEqualTo("old\none\nbye\nmade\n");
            assertThat(tree.kind(root.resolve("added/file"))).isEqualTo(FileTree.Kind.ABSENT);
            assertThat(tree.list(root))
                    .extracting(item -> item.path().getFileName().toString())
                    .containsExactlyInAnyOrder(".git", ".gitignore", "a", "added", "gone", "out");
        }
    }

    @Test
    void aTouchedFileIsNoDifferenceEvenWithoutAnIndex() throws Exception {
        shell("touch a/kept; rm .git/index");
        try (GitRepository repository = GitRepository.around(root, new DiskTree())) {
            assertThat(repository.basesSince("HEAD").get(0).differences()).isEmpty();
        }
    }

    @Test
    void anUnknownRevisionIsNamed() {
        try (GitRepository repository = GitRepository.around(root, new DiskTree())) {
            assertThatThrownBy(() -> repository.basesSince("nowhere"))
                    .isInstanceOf(UsageException.class)
                    .hasMessageContaining("no revision `nowhere`");
        }
    }
}
