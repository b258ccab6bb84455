package dev.manifestlint.engine.input.zzup;

import dev.manifestlint.fact.zzup.ImagePath.Kind;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks paths up in an image, as if its layers had been unpacked. */
final class Layers {
    private final ImageStore store;
    private final List<Blob> layers;
    private final ImageTree tree = new ImageTree();

    /** Reads every layer to its end, so that damage anywhere is noticed. */
    Layers(ImageStore store, List<Blob> layers) throws IOException {
        this.store = store;
        this.layers = layers;
        TarStream.Allowance allowance = new TarStream.Allowance();
        for (int i = 0; i < layers.size(); i++) {
            int layer = i;
            layers.get(layer).read(store, in -> {
                try (TarStream tar = new TarStream(in, allowance)) {
                    tree.unpack(tar, layer);
                    tar.drain();
                    return tree;
                }
            });
        }
    }

    /** The bytes of a regular file, or null. */
    byte @Nullable [] file(String path) throws IOException {
        if (!(tree.find(path, true) instanceof ImageTree.File file)) {
            return null;
        }
        return layers.get(file.layer()).read(store, in -> {
            try (TarStream tar = new TarStream(in, new TarStream.Allowance())) {
                for (int i = 0; i <= file.entry(); i++) {
                    tar.next();
                }
                return Blob.smallFile(tar.content(), "the image's `" + path + "`");
            }
        });
    }

    Kind kindOf(String path) {
        ImageTree.Item item = tree.find(path, true);
        if (item == null) {
            return tree.find(path, false) == null ? Kind.ABSENT : Kind.LINK;
        }
        return item instanceof ImageTree.Folder ? Kind.FOLDER : Kind.FILE;
    }
}
