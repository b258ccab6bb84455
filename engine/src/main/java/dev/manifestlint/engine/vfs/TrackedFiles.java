package dev.manifestlint.engine.vfs;

import com.googlecode.javaewah.EWAHCompressedBitmap;
import java.io.File;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names in git's index. JGit is slow to load, reads far more, and refuses a split, sparse or SHA-256 index. */
public final class TrackedFiles {
    private static final int SIGNATURE = 0x44495243;
    private static final int SPLIT_INDEX = 0x6C696E6B;
    private static final int STAT_BYTES = 40;
    private static final int EXTENDED = 0x4000;
    private static final int LONG_NAME = 0xFFF;

    private final Path top;

    /** In git's order, which is that of their bytes. */
    private final List<byte[]> names;

    private TrackedFiles(Path top, List<byte[]> names) {
        this.top = top;
        this.names = names;
    }

    /** None if there is no index, or it is damaged. */
    public static TrackedFiles of(WorkTree workTree, FileTree tree) {
        try {
            return new TrackedFiles(workTree.top(), read(workTree.index(), workTree.hashBytes(), tree, true));
        } catch (IOException
                | BufferUnderflowException
                | IndexOutOfBoundsException
                | IllegalArgumentException
                | NegativeArraySizeException unusable) {
            return new TrackedFiles(workTree.top(), List.of());
        }
    }

    /** Whether git tracks a file or submodule at a path, or anything under it. */
    public boolean has(Path path) {
        String name = top.relativize(path).toString().replace(File.separatorChar, '/');
        if (placeOf(name.getBytes(StandardCharsets.UTF_8)) >= 0) {
            return true;
        }
        byte[] folder = (name + "/").getBytes(StandardCharsets.UTF_8);
        int place = placeOf(folder);
        return place >= 0
                || (-place - 1 < names.size() && Arrays.mismatch(names.get(-place - 1), folder) == folder.length);
    }

    private int placeOf(byte[] name) {
        return Collections.binarySearch(names, name, Arrays::compareUnsigned);
    }

    private static List<byte[]> read(Path file, int hashBytes, FileTree tree, boolean mayBeSplit) throws IOException {
        ByteBuffer in = ByteBuffer.wrap(tree.kind(file) == FileTree.Kind.FILE ? tree.read(file) : new byte[0]);
        List<byte[]> names = new ArrayList<>();
        if (!in.hasRemaining() || in.getInt() != SIGNATURE) {
            return names;
        }
        boolean compressed = in.getInt() >= 4;
        byte[] name = {};
        for (int left = in.getInt(); left > 0; left--) {
            name = readEntry(in, hashBytes, compressed ? name : null);
            names.add(name);
        }
        while (mayBeSplit && in.remaining() > hashBytes) {
            int extension = in.getInt();
            int size = in.getInt();
            ByteBuffer content = in.slice(in.position(), size);
            in.position(in.position() + size);
            if (extension == SPLIT_INDEX && size > hashBytes) {
                addShared(content, file, hashBytes, tree, names);
            }
        }
        return names;
    }

    /** From version 4 on, a name is given by how it differs from the {@code previous} one. */
    private static byte[] readEntry(ByteBuffer in, int hashBytes, byte @Nullable [] previous) {
        int start = in.position();
        int flags = in.position(start + STAT_BYTES + hashBytes).getShort();
        in.position(in.position() + ((flags & EXTENDED) == 0 ? 0 : 2));
        int kept = previous == null ? 0 : previous.length - readNumber(in);
        int from = in.position();
        int end = from + Math.max((flags & LONG_NAME) - kept, 0);
        while (in.get(end) != 0) {
            end++;
        }
        in.position(previous == null ? start + ((end - start + 8) & ~7) : end + 1);
        byte[] name = previous == null ? new byte[end - from] : Arrays.copyOf(previous, kept + end - from);
        in.get(from, name, kept, end - from);
        return name;
    }

    private static int readNumber(ByteBuffer in) {
        int next = in.get();
        int number = next & 0x7F;
        while (next < 0) {
            next = in.get();
            number = ((number + 1) << 7) | (next & 0x7F);
        }
        return number;
    }

    /** A split index names a shared one, and says which of its entries are deleted. */
    private static void addShared(ByteBuffer link, Path file, int hashBytes, FileTree tree, List<byte[]> names)
            throws IOException {
        byte[] bytes = new byte[link.remaining()];
        link.get(bytes);
        EWAHCompressedBitmap deleted = new EWAHCompressedBitmap(
                ByteBuffer.wrap(bytes, hashBytes, bytes.length - hashBytes).slice());
        Set<Integer> gone = new HashSet<>(deleted.toList());
        List<byte[]> shared = read(
                file.resolveSibling("sharedindex." + HexFormat.of().formatHex(bytes, 0, hashBytes)),
                hashBytes,
                tree,
                false);
        for (int i = 0; i < shared.size(); i++) {
            if (!gone.contains(i)) {
                names.add(shared.get(i));
            }
        }
        names.sort(Arrays::compareUnsigned);
    }
}
