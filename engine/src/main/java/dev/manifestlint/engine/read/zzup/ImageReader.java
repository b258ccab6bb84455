package dev.manifestlint.engine.read.zzup;

import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.read.RuleSet;
import dev.manifestlint.engine.read.Unit;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.syntax.StringNode;
import dev.manifestlint.engine.vfs.FileTree;
import dev.manifestlint.engine.vfs.SourceLoader;
import dev.manifestlint.fact.PathText;
import dev.manifestlint.fact.input.ExceededLimit;
import dev.manifestlint.fact.input.LoadedFile;
import dev.manifestlint.fact.zzup.Embedded;
import dev.manifestlint.fact.zzup.Image;
import dev.manifestlint.fact.zzup.ImageDefect;
import dev.manifestlint.fact.zzup.ImagePath;
import dev.manifestlint.source.SourceFile;
import dev.manifestlint.source.Span;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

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
                reader.readImage(new Layers(store, image.layers()), image.repositories());
            }
        } catch (ImageException e) {
            String problem = String.valueOf(e.getMessage());
            Span span = reader.anchor.start();
            reader.add(
                    e.overLimit ? RuleSet.INPUT : RuleSet.ZZUP,
                    e.overLimit ? new ExceededLimit(span, problem) : new ImageDefect(span, problem));
        } catch (IOException e) {
            reader.add(RuleSet.ZZUP, new ImageDefect(reader.anchor.start(), Messages.causeOf(e)));
        }
        return reader.units;
    }

    private void readImage(Layers layers, List<String> repositories) throws IOException {
        byte[] bytes = layers.file(MANIFEST);
        if (bytes == null) {
            add(RuleSet.ZZUP, new Image(anchor.start(), null, repositories));
            return;
        }
        LoadedFile loaded = SourceLoader.decode(anchor.location(), MANIFEST, bytes);

        ZzupManifest manifest =
                ZzupManifest.read(Document.parse(loaded), project.settings().dialect());
        manifest.facts().add(new Embedded(loaded.file(), anchor));
        manifest.facts().add(new Image(anchor.start(), manifest.manifest(), repositories));
        StringNode source = manifest.string("sourceDir");
        if (source != null) {
            manifest.facts().add(new ImagePath(manifest.manifest(), layers.kindOf(PathText.normalise(source.value()))));
        }
        units.addAll(manifest.units());
    }

    private void add(RuleSet rules, Object fact) {
        units.add(new Unit(rules, anchor, List.of(fact)));
    }
}
