package dev.manifestlint.engine.input.zzup;

import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.fact.PathText;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.jspecify.annotations.Nullable;

/** The directory tree that unpacking an image's layers in order would give. It holds no file content. */
final class ImageTree {
    private static final String WHITEOUT = ".wh.";
    private static final String OPAQUE = ".wh..wh..opq";
    private static final int MOST_LINKS = 40;
    private static final long MOST_NAME_CHARACTERS = 128L * Limits.MEBIBYTE;

    /** A node of the tree, like an inode. Hard links to one file share the same item. */
    sealed interface Item {}

    record Folder(Map<String, Item> items) implements Item {}

    /** A regular file, identified by the index of its layer and of its entry in that layer, both from zero. */
    record File(int layer, int entry) implements Item {}

    record Link(String target) implements Item {}

    /** An entry that a layer adds. For a hard link, {@code item} is null and {@code linkTarget} is the linked path. */
    private record Addition(String path, @Nullable Item item, String linkTarget) {}

    private final Folder root = new Folder(new HashMap<>());
    private int folders;
    private long characters;

    /**
     * Applies one layer. A whiteout hides only files of lower layers, wherever it comes in its own layer, so all
     * whiteouts are applied before any addition.
     */
    void unpack(TarStream tar, int layer) throws IOException {
        List<Addition> additions = new ArrayList<>();
        int number = 0;
        for (TarArchiveEntry entry = tar.next(); entry != null; entry = tar.next(), number++) {
            String path = PathText.normalise(entry.getName());
            characters += path.length() + entry.getLinkName().length();
            if (characters > MOST_NAME_CHARACTERS) {
                throw ImageException.overLimit("the image's file names take more than 128 MiB");
            } else if (nameOf(path).startsWith(WHITEOUT)) {
                applyWhiteout(path);
            } else if (!path.isEmpty() && !PathText.climbsOut(path)) {
                additions.add(new Addition(path, itemOf(entry, layer, number), entry.getLinkName()));
            }
        }
        for (Addition addition : additions) {
            Item item = addition.item() != null ? addition.item() : find(addition.linkTarget(), false);
            if (addition.item() != null || item instanceof File || item instanceof Link) {
                folderAbove(addition.path())
                        .items()
                        .merge(
                                nameOf(addition.path()),
                                Objects.requireNonNull(item),
                                (old, fresh) -> old instanceof Folder && fresh instanceof Folder ? old : fresh);
            }
        }
    }

    private static @Nullable Item itemOf(TarArchiveEntry entry, int layer, int number) {
        if (entry.isSymbolicLink()) {
            return new Link(entry.getLinkName());
        }
        return entry.isLink() ? null : entry.isDirectory() ? new Folder(new HashMap<>()) : new File(layer, number);
    }

    /**
     * Removes what a whiteout hides. Links are not followed, because a layer's folder replaces a link of the same name.
     */
    private void applyWhiteout(String whiteout) {
        Item item = root;
        for (String name : namesAbove(whiteout)) {
            item = item instanceof Folder folder ? folder.items().get(name) : null;
        }
        if (item instanceof Folder folder) {
            if (nameOf(whiteout).equals(OPAQUE)) {
                folder.items().clear();
            } else {
                folder.items().remove(nameOf(whiteout).substring(WHITEOUT.length()));
            }
        }
    }

    /** The parent folder of a path. Missing folders are created, and links to folders are followed. */
    private Folder folderAbove(String path) throws ImageException {
        Deque<Folder> ancestors = new ArrayDeque<>(List.of(root));
        for (String name : namesAbove(path)) {
            Item item = ancestors.element().items().get(name);
            Deque<Folder> beyond = item instanceof Link ? new ArrayDeque<>(ancestors) : null;
            if (item instanceof Folder folder) {
                ancestors.push(folder);
            } else if (beyond != null && follow(beyond, name, true) instanceof Folder) {
                ancestors = beyond;
            } else if (++folders > Limits.IMAGE_ENTRIES) {
                throw ImageException.overLimit("the image has more than " + Limits.IMAGE_ENTRIES + " folders");
            } else {
                Folder made = new Folder(new HashMap<>());
                ancestors.element().items().put(name, made);
                ancestors.push(made);
            }
        }
        return ancestors.element();
    }

    /** The item at a path, or null. Links are followed, but one in the last segment only if {@code followLastLink}. */
    @Nullable
    Item find(String path, boolean followLastLink) {
        return follow(new ArrayDeque<>(List.of(root)), path, followLastLink);
    }

    /**
     * Resolves a relative path. {@code ancestors} holds the starting folder and its parents, innermost first, and is
     * updated to the folder in which the path ends.
     */
    private @Nullable Item follow(Deque<Folder> ancestors, String path, boolean followLastLink) {
        Deque<String> remaining = new ArrayDeque<>(namesIn(path));
        int links = 0;
        while (!remaining.isEmpty()) {
            String name = remaining.pop();
            Item item = ancestors.element().items().get(name);
            if (name.equals("..")) {
                leave(ancestors, 1);
            } else if (item instanceof Folder folder) {
                ancestors.push(folder);
            } else if (item instanceof Link link && (followLastLink || !remaining.isEmpty())) {
                if (++links > MOST_LINKS
                        || link.target().isEmpty()
                        || link.target().length() > 4096) {
                    return null;
                }
                leave(ancestors, link.target().startsWith("/") ? ancestors.size() : 0);
                new ArrayDeque<>(namesIn(link.target())).descendingIterator().forEachRemaining(remaining::push);
            } else {
                return remaining.isEmpty() ? item : null;
            }
        }
        return ancestors.element();
    }

    /** Goes up by some number of folders, stopping at the root. */
    private static void leave(Deque<Folder> ancestors, int folders) {
        for (int i = 0; i < folders && ancestors.size() > 1; i++) {
            ancestors.pop();
        }
    }

    private static List<String> namesIn(String path) {
        List<String> names = new ArrayList<>(Arrays.asList(path.split("/", -1)));
        names.removeIf(name -> name.isEmpty() || name.equals("."));
        return names;
    }

    private static List<String> namesAbove(String path) {
        return namesIn(path.substring(0, path.lastIndexOf('/') + 1));
    }

    private static String nameOf(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
