package dev.manifestlint.engine.vfs;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A tree with some paths replaced: by unsaved text, or by what a git revision has there. */
public final class OverlayTree implements FileTree {
    private static final int MOST_LINKS = 40;

    private final FileTree base;
    private final Map<Path, Layer> layers;

    /** For each folder that leads to a layer, the items that the layers decide. */
    private final Map<Path, Map<Path, Kind>> items = new HashMap<>();

    private final @Nullable FileList fileList;

    /** {@code fileList} is that of the result, layers included. */
    public OverlayTree(FileTree base, Map<Path, Layer> layers, @Nullable FileList fileList) {
        this.base = base;
        this.fileList = fileList;
        this.layers = layers;
        layers.forEach((path, layer) -> {
            Kind kind =
                    layer instanceof Layer.Content ? Kind.FILE : layer instanceof Layer.Link ? Kind.LINK : Kind.ABSENT;
            if (path.getParent() != null) {
                itemsOf(path.getParent()).putIfAbsent(path, kind);
            }
            for (Path folder = path.getParent();
                    kind != Kind.ABSENT && folder != null && folder.getParent() != null;
                    folder = folder.getParent()) {
                itemsOf(folder.getParent()).put(folder, Kind.FOLDER);
            }
        });
    }

    private Map<Path, Kind> itemsOf(Path folder) {
        return items.computeIfAbsent(folder, unused -> new HashMap<>());
    }

    /** The files need not exist. Their paths must be real ones. */
    public static FileTree withTexts(FileTree base, Map<Path, String> texts) {
        Map<Path, byte[]> contents = new HashMap<>();
        texts.forEach((path, text) -> contents.put(path, text.getBytes(StandardCharsets.UTF_8)));
        return withContents(base, contents);
    }

    public static FileTree withContents(FileTree base, Map<Path, byte[]> contents) {
        Map<Path, Layer> layers = new HashMap<>();
        contents.forEach((path, bytes) -> layers.put(path, new Layer.Content(ByteBuffer.wrap(bytes), () -> bytes)));
        boolean sameFiles = base.fileList() != null && layers.keySet().stream().allMatch(base::has);
        return layers.isEmpty() ? base : new OverlayTree(base, layers, sameFiles ? base.fileList() : null);
    }

    public static FileTree without(FileTree base, Collection<Path> files) {
        Map<Path, Layer> layers = new HashMap<>();
        files.forEach(path -> layers.put(path, new Layer.Nothing()));
        return layers.isEmpty() ? base : new OverlayTree(base, layers, null);
    }

    /** What the layers put at a path, with no link followed; null if they leave it to the base. */
    private @Nullable Kind decided(Path path) {
        Kind kind = items.getOrDefault(path.getParent(), Map.of()).get(path);
        return kind != null || !isCovered(path.getParent()) ? kind : Kind.ABSENT;
    }

    /** Whether a layer hides the base's folder at a path. */
    private boolean isCovered(@Nullable Path folder) {
        return folder != null && (layers.containsKey(folder) || isCovered(folder.getParent()));
    }

    @Override
    public Path realPath(Path path) {
        Path resolved = path.toAbsolutePath();
        for (int links = 0; links < MOST_LINKS; links++) {
            Path next = throughLink(resolved.normalize());
            next = next != null
                    ? next
                    : decided(resolved.normalize()) == null ? base.realPath(resolved) : resolved.normalize();
            if (next.equals(resolved)) {
                break;
            }
            resolved = next;
        }
        return resolved;
    }

    /** Where a link among the layers takes a path; null if none is on the way. */
    private @Nullable Path throughLink(Path path) {
        for (Path each = path; each != null; each = each.getParent()) {
            if (layers.get(each) instanceof Layer.Link link) {
                return link.target().resolve(each.relativize(path));
            }
        }
        return null;
    }

    @Override
    public Status status(Path path) throws IOException {
        Kind kind = decided(path);
        if (kind == null) {
            return base.status(path);
        }
        return kind == Kind.FOLDER ? new Status(kind, 0) : new Status(Kind.FILE, read(path).length);
    }

    @Override
    public Kind kind(Path path) {
        Path real = realPath(path);
        Kind kind = decided(real);
        return kind == null ? base.kind(real) : kind == Kind.LINK ? Kind.ABSENT : kind;
    }

    @Override
    public boolean has(Path path) {
        Kind kind = decided(path.normalize());
        return kind == null ? base.has(path) || kind(path) != Kind.ABSENT : kind != Kind.ABSENT;
    }

    @Override
    public List<Item> list(Path folder) throws IOException {
        Map<Path, Kind> own = items.getOrDefault(folder, Map.of());
        boolean onlyHere = isCovered(folder) || (!own.isEmpty() && base.kind(folder) != Kind.FOLDER);
        List<Item> listed = new ArrayList<>(onlyHere ? List.of() : base.list(folder));
        listed.removeIf(item -> own.containsKey(item.path()));
        own.forEach((path, kind) -> {
            if (kind != Kind.ABSENT) {
                listed.add(new Item(path, kind));
            }
        });
        return listed;
    }

    @Override
    public InputStream open(Path file) throws IOException {
        return decided(file) == null ? base.open(file) : new ByteArrayInputStream(read(file));
    }

    @Override
    public byte[] read(Path file) throws IOException {
        Path real = decided(file) == null ? file : realPath(file);
        if (layers.get(real) instanceof Layer.Content content) {
            return content.source().bytes();
        } else if (decided(real) != null) {
            throw new NoSuchFileException(file.toString());
        }
        return base.read(real);
    }

    @Override
    public Object version(Path path) {
        Layer layer = layers.get(path);
        Map<Path, Kind> own = items.getOrDefault(path, Map.of());
        if (layer instanceof Layer.Content content) {
            return content.version();
        } else if (isCovered(path)) {
            return Arrays.asList(layer, own);
        }
        return own.isEmpty() ? base.version(path) : List.of(base.version(path), own);
    }

    @Override
    public Object layout() {
        Map<Path, Layer> others = new HashMap<>(layers);
        others.values().removeIf(Layer.Content.class::isInstance);
        return List.of(base.layout(), items, others);
    }

    @Override
    public boolean isOverlaid(Path file) {
        return layers.containsKey(file) || base.isOverlaid(file);
    }

    @Override
    public @Nullable FileList fileList() {
        return fileList;
    }

    /** A file may have come or gone, so the result has no list. */
    @Override
    public FileTree changed(Collection<Path> paths) {
        return new OverlayTree(base.changed(paths), layers, null);
    }
}
