package dev.manifestlint.engine.vfs.git;

import dev.manifestlint.engine.base.Background;
import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.engine.vfs.WorkTree;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Asks the git program, in the formats that it keeps stable for scripts. */
final class GitProgram implements Git {
    private final GitProcess git;

    /** One {@code cat-file} serves every blob. It is started for the first. */
    private @Nullable Process blobs;

    GitProgram(GitProcess git) {
        this.git = git;
    }

    @Override
    public @Nullable WorkTree workTree() {
        GitProcess.Result result = git.run(List.of("rev-parse", "--git-path", "index", "--git-path", "info/exclude"));
        if (result.err().contains("not a git repository") || result.err().contains("invalid gitfile")) {
            return null;
        }
        List<Path> paths = git.succeeded(result).out().lines().map(this::pathOf).toList();
        String excludes = git.answer("config", "--path", "--get", "core.excludesFile");
        return WorkTree.of(
                git.top(),
                paths.get(0),
                paths.get(1),
                excludes == null ? null : pathOf(excludes.strip()),
                git.environment());
    }

    private Path pathOf(String printed) {
        return git.top().resolve(GitNames.toText(printed)).normalize();
    }

    @Override
    public @Nullable String commit(String revision) {
        // A suffix would become part of a search such as `:/text`, so that is resolved first.
        String object = revision.startsWith(":") ? verified(revision) : revision;
        return object == null || object.startsWith("-") || object.startsWith("^")
                ? null
                : verified(object + "^{commit}");
    }

    private @Nullable String verified(String revision) {
        GitProcess.Result result = git.run(List.of("rev-parse", "--verify", revision));
        if (result.err().contains("is ambiguous") && result.exitCode() != 0) {
            throw new UsageException(
                    "`" + revision.replace("^{commit}", "") + "` could be several revisions; give more of its digits");
        }
        return result.err().endsWith("Needed a single revision")
                ? null
                : git.succeeded(result).out().strip();
    }

    @Override
    public @Nullable String mergeBase(String one, String other) {
        String base = git.answer("merge-base", one, other);
        return base == null ? null : base.strip();
    }

    /** {@code rev-parse MERGE_HEAD} would give only the first of an octopus merge. */
    @Override
    public List<String> mergeHeads() {
        Path file = pathOf(git.output("rev-parse", "--git-path", "MERGE_HEAD").strip());
        try {
            return Files.exists(file)
                    ? Files.readAllLines(file).stream()
                            .map(this::commit)
                            .filter(Objects::nonNull)
                            .toList()
                    : List.of();
        } catch (IOException e) {
            throw new UsageException("cannot read " + file, e);
        }
    }

    @Override
    public boolean isShallow() {
        return git.output("rev-parse", "--is-shallow-repository").startsWith("true");
    }

    /** Each entry is {@code TAG MODE ID STAGE<tab>NAME}. They are read in place, since there are so many. */
    @Override
    public Index index() {
        String out = git.output("ls-files", "-z", "--stage", "-v");
        Index index = new Index();
        int header = out.indexOf('\t') + 1;
        for (int start = 0, end; (end = out.indexOf(0, start + header)) >= 0; start = end + 1) {
            String name = out.substring(start + header, end);
            int mode = Integer.parseInt(out, start + 2, start + 8, 8);
            index.add(name, EntryType.of(mode));
            char tag = out.charAt(start);
            if (tag == 'S' || tag == 's' || tag == 'h') {
                index.assumed().put(name, TreeEntry.of(mode, out.substring(start + 9, start + header - 3)));
                if (tag != 'h') {
                    index.sparse().add(name);
                }
            }
        }
        return index;
    }

    /** Unlike {@code diff-files}, this tells a touched file from an edited one, and finds the untracked in the same pass. */
    @Override
    public Status status() {
        List<String> command = withoutFilters();
        command.addAll(List.of(
                "status",
                "--porcelain=v2",
                "-z",
                "--no-renames",
                "--untracked-files=all",
                "--ignored=matching",
                "--ignore-submodules=all"));
        GitProcess.Result result = git.succeeded(git.run(command));
        Status status = new Status(result.err().isEmpty());
        for (String line : fieldsOf(result.out())) {
            switch (line.charAt(0)) {
                case '?' -> status.untracked().add(line.substring(2));
                case '!' -> status.ignored().add(line.substring(2));
                case 'u' -> status.conflicts().add(line.split(" ", 11)[10]);
                case '1' -> {
                    // 1 XY SUBMODULE MODE_IN_HEAD MODE_IN_INDEX MODE_ON_DISK ID_IN_HEAD ID_IN_INDEX NAME
                    String[] parts = line.split(" ", 9);
                    if (parts[1].charAt(1) != '.') {
                        status.unstaged().put(parts[8], entryOf(parts[4], parts[7]));
                    }
                }
                default -> {}
            }
        }
        return status;
    }

    /** Git passes a file through its clean filter to compare it, and has no one switch for all filters. */
    private List<String> withoutFilters() {
        List<String> options = new ArrayList<>();
        String keys = git.answer("config", "-z", "--name-only", "--get-regexp", "^filter\\.");
        for (String key : keys == null ? List.<String>of() : fieldsOf(keys)) {
            if (key.chars().anyMatch(c -> c == '=' || c == '"' || c > '~')) {
                throw new UsageException("cannot switch off git's `" + GitNames.toText(key)
                        + "`; give the filter a name in ASCII, without `=` or quotes");
            }
            options.addAll(List.of("-c", key + "="));
        }
        return options;
    }

    @Override
    public Map<String, StagedChange> stagedSince(@Nullable String commit) {
        String tree = commit != null
                ? commit
                : git.output("hash-object", "-t", "tree", "--stdin").strip();
        List<String> fields = fieldsOf(git.output(
                "diff-index",
                "--cached",
                "--raw",
                "-z",
                "--no-renames",
                "--ita-invisible-in-index",
                "--ignore-submodules=none",
                tree,
                "--"));
        Map<String, StagedChange> changes = new HashMap<>();
        for (int i = 0; i < fields.size(); i += 2) {
            // :MODE_IN_COMMIT MODE_IN_INDEX ID_IN_COMMIT ID_IN_INDEX LETTER, and then the name
            String[] parts = fields.get(i).substring(1).split(" ", -1);
            StagedChange change = new StagedChange(entryOf(parts[0], parts[2]), entryOf(parts[1], parts[3]));
            if (!change.committed().equals(change.staged())) {
                changes.put(fields.get(i + 1), change);
            }
        }
        return changes;
    }

    private static TreeEntry entryOf(String mode, String id) {
        return TreeEntry.of(Integer.parseInt(mode, 8), id);
    }

    private static List<String> fieldsOf(String out) {
        List<String> fields = Arrays.asList(out.split("\0", -1));
        return fields.subList(0, fields.size() - 1);
    }

    @Override
    public synchronized byte[] blob(String id, int mostBytes) {
        Process process = blobs;
        if (process == null) {
            Process started = git.start(List.of("cat-file", "--batch"));
            // Unread warnings would fill the pipe and stop it.
            Background.start(() -> GitProcess.readAll(started.getErrorStream()));
            process = blobs = started;
        }
        try {
            process.getOutputStream().write((id + "\n").getBytes(StandardCharsets.US_ASCII));
            process.getOutputStream().flush();
            InputStream in = process.getInputStream();
            StringBuilder header = new StringBuilder();
            for (int next = in.read(); next >= 0 && next != '\n'; next = in.read()) {
                header.append((char) next);
            }
            if (header.indexOf(" blob ") < 0) {
                close();
                throw Git.missingObject(id);
            }
            long size = Long.parseLong(header.substring(header.lastIndexOf(" ") + 1));
            byte[] bytes = in.readNBytes((int) Math.min(size, mostBytes));
            // The rest of the blob and a line break. A pipe cannot be skipped in.
            for (long left = size - bytes.length + 1; left > 0; ) {
                int read = in.readNBytes((int) Math.min(left, 1 << 16)).length;
                if (read == 0) {
                    throw new IOException("the object is damaged");
                }
                left -= read;
            }
            return bytes;
        } catch (IOException e) {
            close();
            throw new UsageException("cannot read git's object " + id, e);
        }
    }

    /** Its end of input makes {@code cat-file} exit. */
    @Override
    public synchronized void close() {
        if (blobs != null) {
            try {
                blobs.getOutputStream().close();
            } catch (IOException alreadyGone) {
                blobs.destroy();
            }
            blobs = null;
        }
    }
}
