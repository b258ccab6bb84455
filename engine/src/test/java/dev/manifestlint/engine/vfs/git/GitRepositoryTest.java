package dev.manifestlint.engine.vfs.git;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.engine.vfs.DiskTree;
import dev.manifestlint.engine.vfs.FileList;
import dev.manifestlint.engine.vfs.FileTree;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads repositories that the real git made, through the git program and through JGit. */
class GitRepositoryTest {
    private static final Subject WORK_TREE = new Subject.OnDisk(true);
    private static final Subject STAGED = new Subject.Staged();

    /** What both must do. */
    abstract static class Contract {
        final Map<String, String> variables = new HashMap<>();
        Path root;

        @BeforeEach
        void createRepository(@TempDir Path folder) throws Exception {
            root = folder.toRealPath();
            shell("git init -q -b main; mkdir a gone; echo one > a/kept; echo old > a/edited; echo bye > gone/file;"
                    + " ln -s kept a/link; printf 'out/\\n*.log\\n' > .gitignore; git add .; git commit -qm first");
        }

        void shell(String script) throws Exception {
            ProcessBuilder builder = new ProcessBuilder(
                    "sh", "-ec", "git() { command git -c user.name=t -c user.email=t@example.com \"$@\"; }; " + script);
            builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
            Process process =
                    builder.directory(root.toFile()).redirectErrorStream(true).start();
            String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(process.waitFor()).as(said).isZero();
        }

        GitRepository open() {
            return GitRepository.around(root, new DiskTree(), root, variables);
        }

        /** Each listed file as {@code path=text}. */
        List<String> filesOf(FileTree tree) throws IOException {
            List<String> files = new ArrayList<>();
            for (FileTree.Item item :
                    tree.fileList().under(root, name -> !name.startsWith(".")).files()) {
                files.add(root.relativize(item.path()) + "=" + textAt(tree, item.path()));
            }
            return files;
        }

        List<String> filesOf(Subject subject) throws IOException {
            try (GitRepository repository = open()) {
                return filesOf(repository.view(subject, null).tree());
            }
        }

        static String textAt(FileTree tree, Path path) throws IOException {
            return new String(tree.read(tree.realPath(path)), StandardCharsets.UTF_8).strip();
        }

        List<String> changed(Subject subject, String since) {
            try (GitRepository repository = open()) {
                return repository.view(subject, since).bases().get(0).differences().stream()
                        .map(path -> root.relativize(path).toString())
                        .toList();
            }
        }

        @Test
        void aRevisionHasTheCommitsFilesAndWhatGitIgnores() throws Exception {
            shell("echo new > a/edited; rm -r gone; ln -sf edited a/link; mkdir out added; echo made > out/file;"
                    + " echo x > added/file; echo y > a/run.log; git init -q nested; touch nested/file");
            assertThat(changed(WORK_TREE, "HEAD")).containsExactly("a/edited", "a/link", "added/file", "gone/file");
            assertThat(filesOf(WORK_TREE))
                    .containsExactlyInAnyOrder("a/edited=new", "a/kept=one", "a/link=new", "added/file=x");
            try (GitRepository repository = open()) {
                FileTree tree =
                        repository.view(WORK_TREE, "HEAD").bases().get(0).tree();
                assertThat(filesOf(tree))
                        .containsExactlyInAnyOrder("a/edited=old", "a/kept=one", "a/link=one", "gone/file=bye");
                assertThat(textAt(tree, root.resolve("out/file"))).isEqualTo("made");
                assertThat(tree.kind(root.resolve("added/file"))).isEqualTo(FileTree.Kind.ABSENT);
                FileList.Part listed = tree.fileList().under(root, name -> true);
                assertThat(listed.ignored()).extracting(FileTree.Item::path).containsExactly(root.resolve("a/run.log"));
                assertThat(listed.repositories()).containsExactly(root.resolve("nested"));
            }
        }

        @Test
        void theIndexIsNeitherTheDiskNorTheCommit() throws Exception {
            shell("echo staged > a/edited; git add a; echo later > a/edited; git rm -q --cached gone/file;"
                    + " echo x > intended; git add -N intended; echo y > added; git add added; rm added");
            assertThat(filesOf(STAGED))
                    .containsExactlyInAnyOrder("a/edited=staged", "a/kept=one", "a/link=one", "added=y");
            assertThat(changed(STAGED, "HEAD")).containsExactly("a/edited", "added", "gone/file");
            assertThat(changed(WORK_TREE, "HEAD")).containsExactly("a/edited", "intended");
            assertThat(changed(new Subject.OnDisk(false), "HEAD")).containsExactly("a/edited", "gone/file", "intended");
        }

        @Test
        void aFileThatIsUntrackedAndIgnoredAtOnceIsGone() throws Exception {
            shell("echo kept >> .gitignore; git rm -q --cached a/kept");
            try (GitRepository repository = open()) {
                assertThat(repository.view(STAGED, "HEAD").tree().has(root.resolve("a/kept")))
                        .isFalse();
            }
        }

        @Test
        void anEditThatGitWasToldToOverlookIsNotStaged() throws Exception {
            shell("git update-index --assume-unchanged a/kept; git update-index --skip-worktree a/edited gone/file;"
                    + " echo two > a/kept; echo new > a/edited; rm gone/file");
            assertThat(filesOf(STAGED)).containsExactlyInAnyOrder("a/edited=old", "a/kept=one", "a/link=one");
            assertThat(changed(WORK_TREE, "HEAD")).containsExactly("a/edited", "a/kept");
        }

        @Test
        void anotherIndexIsReadOnlyForTheRepositoryThatTheCommandRanIn() throws Exception {
            shell("cp .git/index .git/other; echo new > a/edited; GIT_INDEX_FILE=.git/other command git add a");
            variables.put("GIT_INDEX_FILE", ".git/other");
            assertThat(changed(STAGED, "HEAD")).containsExactly("a/edited");
            try (GitRepository repository = GitRepository.around(root, new DiskTree(), root.getParent(), variables)) {
                assertThat(repository.view(STAGED, "HEAD").bases().get(0).differences())
                        .isEmpty();
            }
        }

        @Test
        void anotherBranchIsComparedWithItsOwnMergeBase() throws Exception {
            shell("git checkout -qb topic; git rm -qr gone; echo file > gone; git add gone; git commit -qm topic;"
                    + " git checkout -q main; echo two > a/kept; git commit -qam main; echo dirty > a/edited");
            Subject topic = new Subject.Committed("topic");
            assertThat(filesOf(topic))
                    .containsExactlyInAnyOrder("a/edited=old", "a/kept=one", "a/link=one", "gone=file");
            assertThat(changed(topic, "main")).containsExactly("gone", "gone/file");
        }

        @Test
        void aConflictCannotBeStagedAndAMergeHasTwoBases() throws Exception {
            shell("git checkout -qb topic; echo theirs > a/kept; git commit -qam topic; git checkout -q main;"
                    + " echo ours > a/kept; git commit -qam main; git merge topic || true");
            try (GitRepository repository = open()) {
                List<Revision> bases = repository.view(WORK_TREE, "HEAD").bases();
                assertThat(textAt(bases.get(0).tree(), root.resolve("a/kept"))).isEqualTo("ours");
                assertThat(textAt(bases.get(1).tree(), root.resolve("a/kept"))).isEqualTo("theirs");
            }
            assertThatThrownBy(() -> filesOf(STAGED)).hasMessageContaining("a/kept has a conflict");
        }

        @Test
        void aTouchedFileIsNoDifferenceEvenWithoutAnIndex() throws Exception {
            shell("touch -t 200101010000 a/kept");
            assertThat(changed(WORK_TREE, "HEAD")).isEmpty();
            shell("rm .git/index");
            assertThat(changed(WORK_TREE, "HEAD")).isEmpty();
        }

        @Test
        void anEditThatKeepsSizeAndDateIsADifference() throws Exception {
            // Git may keep the change time in whole seconds.
            shell("touch -t 200101010000 a/kept; git add a; sleep 1; echo two > a/kept; touch -t 200101010000 a/kept");
            assertThat(changed(WORK_TREE, "HEAD")).containsExactly("a/kept");
        }

        @Test
        void aNameOutsideAsciiLeadsToItsFile() throws Exception {
            shell("echo x > \"$(printf 'a/caf\\303\\251 1')\"; git add a");
            assertThat(filesOf(STAGED)).hasSize(5).anyMatch(file -> file.matches("a/caf.+ 1=x"));
        }

        @Test
        void noProgramThatTheConfigurationNamesIsRun() throws Exception {
            shell("""
                    printf '#!/bin/sh\\ntouch ran\\n' > .git/hooks/post-index-change; chmod +x .git/hooks/post-index-change
                    echo 'kept filter=one diff=one\nedited filter=two' > .git/info/attributes
                    for key in core.fsmonitor filter.one.clean filter.one.smudge filter.two.process diff.one.textconv diff.external
                    do git config $key "$PWD/.git/hooks/post-index-change"; done
                    git config filter.one.required true; echo two > a/kept; touch -t 200101010000 a/edited""");
            assertThat(changed(WORK_TREE, "HEAD")).containsExactly("a/kept");
            assertThat(filesOf(STAGED)).contains("a/kept=one");
            assertThat(root.resolve("ran")).doesNotExist();
        }

        @Test
        void aPartialCloneFetchesNothing() throws Exception {
            shell("echo new > a/edited; git commit -qam second; git config uploadpack.allowFilter true;"
                    + " git clone -q --filter=blob:none \"file://$PWD\" out");
            root = root.resolve("out");
            assertThatThrownBy(() -> filesOf(new Subject.Committed("HEAD~")))
                    .isInstanceOf(UsageException.class)
                    .hasMessageContaining("a partial clone must fetch it first");
        }

        @Test
        void aLinkedWorkTreeSharesTheExcludesAndHasItsOwnIndex() throws Exception {
            shell(
                    "git worktree add -q out; git config core.excludesFile 'my #1'; touch out/x.log; git -C out add -f x.log");
            Path common = root.resolve(".git");
            root = root.resolve("out");
            try (GitRepository repository = open()) {
                assertThat(repository.workTree().excludeFiles())
                        .containsExactly(root.resolve("my #1"), common.resolve("info/exclude"));
                assertThat(Stream.of("a", "a/k", "x.log", "y.log")
                                .filter(name -> repository.tracked().test(root.resolve(name))))
                        .containsExactly("a", "x.log");
            }
        }

        @Test
        void whatCannotBeReadIsAnError() throws Exception {
            for (String revision : List.of("nowhere", "--all", "^HEAD", "HEAD~5", "HEAD^{tree}")) {
                assertThatThrownBy(() -> changed(WORK_TREE, revision))
                        .isInstanceOf(UsageException.class)
                        .hasMessageContaining("no revision `" + revision + "`");
            }
            shell("echo damaged > .git/index");
            assertThatThrownBy(() -> filesOf(STAGED))
                    .isInstanceOf(UsageException.class)
                    .hasMessageContaining("index");
            shell("rm -rf .git; mkdir .git");
            assertThatThrownBy(() -> filesOf(STAGED)).hasMessageContaining("not a git repository");
            try (GitRepository repository = open()) {
                assertThat(repository.workTree()).isNull();
            }
        }
    }

    private static final String SPLIT = "git update-index --split-index";
    private static final String SPARSE = "git sparse-checkout set --sparse-index a";
    private static final String SHA_256 =
            "rm -rf .git; git init -q --object-format=sha256; git add .; git commit -qm first";

    @Nested
    class WithGit extends Contract {
        @ParameterizedTest
        @ValueSource(strings = {SPLIT, SPARSE, SHA_256})
        void readsEveryFormat(String conversion) throws Exception {
            shell(conversion + "; echo x > a/new; git add a");
            assertThat(changed(STAGED, "HEAD")).containsExactly("a/new");
            assertThat(changed(WORK_TREE, "HEAD")).containsExactly("a/new");
        }

        @Test
        void takesEveryFormOfRevision() throws Exception {
            shell("git checkout -q -t -b topic; echo new > a/edited; git commit -qam second");
            for (String revision : List.of("@~1", "@{u}", "topic@{u}", ":/first", "HEAD^{/first}")) {
                assertThat(changed(WORK_TREE, revision)).as(revision).containsExactly("a/edited");
            }
        }
    }

    @Nested
    class WithoutGit extends Contract {
        WithoutGit() {
            variables.put("PATH", "");
        }

        @ParameterizedTest
        @ValueSource(strings = {SPLIT, SPARSE, SHA_256})
        void saysWhatItCannotRead(String conversion) throws Exception {
            shell(conversion);
            assertThatThrownBy(() -> changed(STAGED, "HEAD"))
                    .isInstanceOf(UsageException.class)
                    .hasMessageMatching(
                            "(?s).*git, which is not installed: its (index is split, sparse|objects are sha256).*");
        }
    }
}
