package dev.manifestlint.engine.read.zzup;

import dev.manifestlint.fact.PathText;
import dev.manifestlint.fact.zzup.ImagePath.Kind;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.jspecify.annotations.Nullable;

/** Looks a path up in an image's layers, from the top down, as if they had been unpacked. */
final class Layers {
    private static final String WHITEOUT = ".wh.";
    private static final String OPAQUE = ".wh..wh..opq";
    private static final int MOST_LINKS = 4;

    /** What one layer says of a path. {@code target} is where a link leads, and {@code content} a wanted file's bytes. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Found(Kind kind, String target, byte @Nullable [] content) {}

    private final ImageStore store;
    private final List<Blob> layers;

    Layers(ImageStore store, List<Blob> layers) {
        this.store = store;
        this.layers = layers;
    }

    /** The bytes of a regular file, or null. Every layer is read, so that damage anywhere is noticed. */
    byte @Nullable [] file(String path) throws IOException {
        Found found = lookUp(path, true);
        for (int links = 0; found.kind() == Kind.LINK && !found.target().isEmpty() && links < MOST_LINKS; links++) {
            found = lookUp(found.target(), true);
        }
        return found.content();
    }

    Kind kindOf(String path) throws IOException {
        return path.isEmpty() ? Kind.FOLDER : lookUp(path, false).kind();
    }

    private Found lookUp(String path, boolean wantContent) throws IOException {
        TarStream.Allowance allowance = new TarStream.Allowance();
        Optional<Found> decided = Optional.empty();
        for (int i = layers.size() - 1; i >= 0 && (wantContent || decided.isEmpty()); i--) {
            boolean keep = wantContent && decided.isEmpty();
            Optional<Found> inLayer = layers.get(i).read(store, in -> scan(in, allowance, path, keep));
            decided = decided.or(() -> inLayer);
        }
        return decided.orElse(new Found(Kind.ABSENT, "", null));
    }

    /** An entry beats a whiteout in the same layer, since whiteouts hide only what is below. */
    private static Optional<Found> scan(InputStream in, TarStream.Allowance allowance, String path, boolean keep)
            throws IOException {
        Found found = null;
        boolean hidden = false;
        try (TarStream tar = new TarStream(in, allowance)) {
            for (TarArchiveEntry entry = tar.next(); entry != null; entry = tar.next()) {
                String name = PathText.normalise(entry.getName());
                if (name.equals(path)) {
                    String target = linkTarget(entry);
                    Kind kind = entry.isDirectory() ? Kind.FOLDER : target.isEmpty() ? Kind.FILE : Kind.LINK;
                    found = new Found(
                            kind,
                            target,
                            keep && kind == Kind.FILE
                                    ? Blob.smallFile(tar.content(), "the image's `" + path + "`")
                                    : null);
                } else if (name.startsWith(path + "/")) {
                    found = new Found(Kind.FOLDER, "", null);
                } else if (path.startsWith(name + "/") && !entry.isDirectory()) {
                    found = new Found(entry.isSymbolicLink() ? Kind.LINK : Kind.ABSENT, "", null);
                }
                hidden |= hides(name, path);
            }
            tar.drain();
        }
        return Optional.ofNullable(found == null && hidden ? new Found(Kind.ABSENT, "", null) : found);
    }

    private static boolean hides(String name, String path) {
        int base = name.lastIndexOf('/') + 1;
        if (!name.startsWith(WHITEOUT, base)) {
            return false;
        }
        String folder = name.substring(0, base);
        return name.substring(base).equals(OPAQUE)
                ? path.startsWith(folder)
                : (path + "/").startsWith(folder + name.substring(base + WHITEOUT.length()) + "/");
    }

    /** Where a hard or symbolic link leads, from the root; empty for any other entry. */
    static String linkTarget(TarArchiveEntry entry) {
        if (!entry.isLink() && !entry.isSymbolicLink()) {
            return "";
        }
        boolean relative = entry.isSymbolicLink() && !entry.getLinkName().startsWith("/");
        String target = PathText.normalise((relative ? entry.getName() + "/../" : "") + entry.getLinkName());
        return target.isEmpty() ? "." : target;
    }
}
