package dev.manifestlint.engine.input.zzup;

import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.RuleSet;
import dev.manifestlint.engine.project.Unit;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.syntax.StringNode;
import dev.manifestlint.engine.vfs.FileTree;
import dev.manifestlint.engine.vfs.SourceLoader;
import dev.manifestlint.fact.PathText;
import dev.manifestlint.fact.input.ExceededLimit;
import dev.manifestlint.fact.zzup.Embedded;
import dev.manifestlint.fact.zzup.Image;
import dev.manifestlint.fact.zzup.ImageDefect;
import dev.manifestlint.fact.zzup.ImagePath;
import dev.manifestlint.source.SourceFile;
import dev.manifestlint.source.Span;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads an OCI layout or a {@code docker save} archive. Its findings are placed on a file that is really on disk. */
public final class ImageReader {
    private static final String MANIFEST = ".manifest.json";

    private final Project project;
    private final SourceFile anchor;
    private final List<Unit> units = new ArrayList<>();

    private ImageReader(Path path, Project project) {
        this.project = project;
        Path shown = Stream.of("index.json", "manifest.json", "oci-layout")
                .map(path::resolve)
                .filter(file -> project.kind(file) == FileTree.Kind.FILE)
                .findFirst()
                .orElse(path);
        this.anchor = SourceLoader.withoutText(shown, project.relative(shown));
    }

    public static List<Unit> read(Path path, Project project) {
        ImageReader reader = new ImageReader(path, project);
        try {
            ImageStore store = new ImageStore(project.wholeTree(), path);
            for (ImageIndex.Listed image : ImageIndex.of(store)) {
                reader.readImage(image, store);
            }
        } catch (ImageException e) {
            String problem = String.valueOf(e.getMessage());
            Span span = reader.anchor.start();
            reader.add(
                    e.overLimit ? RuleSet.INPUT : ZzupKind.RULES,
                    e.overLimit ? new ExceededLimit(span, problem) : new ImageDefect(span, problem));
        } catch (IOException e) {
            reader.add(ZzupKind.RULES, new ImageDefect(reader.anchor.start(), Messages.causeOf(e)));
        }
        return reader.units;
    }

    /** All that the rules see of one platform: its manifest's bytes, each as a character, and what its source is. */
    private record Content(@Nullable String manifest, ImagePath.@Nullable Kind source) {}

    /** Platforms that agree are judged once, and are named only if others differ. */
    private void readImage(ImageIndex.Listed image, ImageStore store) throws IOException {
        Map<Content, Set<String>> platforms = new LinkedHashMap<>();
        for (ImageIndex.Variant variant : image.variants()) {
            Layers layers = new Layers(store, variant.layers());
            byte[] bytes = layers.file(MANIFEST);
            StringNode source = bytes == null ? null : manifestOf(bytes).string("sourceDir");
            Content content = new Content(
                    bytes == null ? null : new String(bytes, StandardCharsets.ISO_8859_1),
                    source == null ? null : layers.kindOf(PathText.normalise(source.value())));
            platforms.computeIfAbsent(content, unused -> new TreeSet<>()).add(variant.platform());
        }
        platforms.forEach((content, names) -> {
            names.remove("");
            addImage(
                    content,
                    image.repositories(),
                    platforms.size() == 1 || names.isEmpty() ? "" : " for " + String.join(", ", names));
        });
    }

    private void addImage(Content content, List<String> repositories, String platforms) {
        if (content.manifest() == null) {
            add(ZzupKind.RULES, new Image(anchor.start(), null, repositories, platforms));
            return;
        }
        ZzupManifest manifest = manifestOf(content.manifest().getBytes(StandardCharsets.ISO_8859_1));
        manifest.facts().add(new Embedded(manifest.manifest().file(), anchor, platforms));
        manifest.facts().add(new Image(anchor.start(), manifest.manifest(), repositories, platforms));
        if (content.source() != null) {
            manifest.facts().add(new ImagePath(manifest.manifest(), content.source()));
        }
        units.addAll(manifest.units());
    }

    private ZzupManifest manifestOf(byte[] bytes) {
        return ZzupManifest.read(
                Document.parse(SourceLoader.decode(anchor.location(), MANIFEST, bytes)),
                project.settings().dialect());
    }

    private void add(RuleSet rules, Object fact) {
        units.add(new Unit(rules, anchor, List.of(fact)));
    }
}
