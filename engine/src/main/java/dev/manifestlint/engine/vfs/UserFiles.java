package dev.manifestlint.engine.vfs;

import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.source.Encoding;
import dev.manifestlint.source.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives users' files new text, and changes nothing else about them. A file for which that cannot be done is left alone. */
public final class UserFiles {
    private static final String OWNER_AND_MODE = "unix:uid,gid,mode";

    private final Set<Path> allowed = new HashSet<>();

    /** Only what really lies in the source root, or at or under one of the named paths, is ever changed. */
    public UserFiles(Path sourceRoot, Collection<Path> named) {
        allowed.add(DiskTree.real(sourceRoot));
        named.forEach(path -> allowed.add(DiskTree.real(path)));
    }

    /** Whether a symbolic link takes a file out of what may be changed. */
    public boolean isOutside(SourceFile file) {
        for (Path each = DiskTree.real(file.location()); each != null; each = each.getParent()) {
            if (allowed.contains(each)) {
                return false;
            }
        }
        return true;
    }

    /** Returns why the file was left alone, as a clause such as "it is read-only", or null if it was rewritten. */
    public @Nullable String rewrite(NewText change) {
        SourceFile file = change.original();
        if (isOutside(file)) {
            return "a symbolic link leads from it to a file outside the project";
        }
        Path real = DiskTree.real(file.location());
        try {
            String obstacle = obstacleTo(real);
            return obstacle != null ? obstacle : replace(real, change);
        } catch (IOException e) {
            TemporaryFile.requireRunning();
            return Messages.causeOf(e);
        }
    }

    private static @Nullable String obstacleTo(Path file) throws IOException {
        if (!Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()) {
            return "it is not an ordinary file";
        } else if (isReadOnly(file)) {
            return "it is read-only";
        } else if (isReadOnly(Objects.requireNonNull(file.getParent()))) {
            return "its folder is read-only";
        } else if (isUnix(file) && (int) Files.getAttribute(file, "unix:nlink") > 1) {
            // Replacing it would part the names, and writing into it could be cut short.
            return "it has other hard links";
        }
        return null;
    }

    /** The bits count too, since the superuser may write anything. */
    private static boolean isReadOnly(Path path) throws IOException {
        return !Files.isWritable(path)
                || (isUnix(path) && !Files.getPosixFilePermissions(path).contains(PosixFilePermission.OWNER_WRITE));
    }

    private static @Nullable String replace(Path file, NewText change) throws IOException {
        Encoding encoding = change.original().encoding();
        // A copy has the owner, mode, access list and extended attributes, as far as this user can give them.
        try (TemporaryFile draft =
                new TemporaryFile(file, path -> Files.copy(file, path, StandardCopyOption.COPY_ATTRIBUTES))) {
            draft.write(out -> out.write(encoding.encode(change.text())));
            if (isUnix(file)
                    && !Files.readAttributes(file, OWNER_AND_MODE)
                            .equals(Files.readAttributes(draft.path(), OWNER_AND_MODE))) {
                return "its owner, group or mode could not be kept";
            } else if (!Arrays.equals(
                    Files.readAllBytes(file), encoding.encode(change.original().text()))) {
                return "it changed during the run, or its encoding cannot be kept";
            }
            draft.commit();
            return null;
        }
    }

    private static boolean isUnix(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("unix");
    }
}
