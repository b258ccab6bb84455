package dev.manifestlint.feature.ide;

import dev.manifestlint.engine.analysis.RouteMap;
import dev.manifestlint.engine.analysis.Snapshot;
import dev.manifestlint.engine.base.FactLists;
import dev.manifestlint.engine.input.cml.Component;
import dev.manifestlint.engine.input.cml.Components;
import dev.manifestlint.engine.input.include.Includers;
import dev.manifestlint.engine.input.routes.Family;
import dev.manifestlint.engine.input.routes.RouteFacts;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.vfs.OverlayTree;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.route.Link;
import dev.manifestlint.source.Format;
import dev.manifestlint.source.Span;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What editor queries need to know around a CML file: the manifests that include it, and their parents and children. If
 * the file has a syntax error, its {@link RecoveredText} is analysed instead.
 */
final class EditorContext {
    /** Limits the work for a shard that hundreds of manifests include, so that the editor gets a quick answer. */
    private static final int MOST_MANIFESTS = 12;

    private final Snapshot snapshot;
    private final Document document;
    private final Path path;
    private final @Nullable RecoveredText recovered;

    EditorContext(Snapshot written, Document document) {
        this.document = document;
        this.path = document.file().location();
        this.recovered = document.root() == null ? new RecoveredText(document) : null;
        this.snapshot = recovered == null
                ? written
                : written.on(OverlayTree.withTexts(written.tree(), Map.of(path, recovered.text())));
    }

    Project project() {
        return snapshot.project();
    }

    /** The file, merged with its includes. */
    Component own() {
        return Components.get(project(), path);
    }

    /** The file's own manifest, then some of those that include it. */
    List<Component> manifests() {
        return Stream.concat(Stream.of(path), Includers.of(project(), Format.CML, List.of(path)).stream())
                .limit(MOST_MANIFESTS)
                .map(each -> Components.get(project(), each))
                .toList();
    }

    /** The facts of a type in all of {@link #manifests}. */
    <T> List<T> all(Class<T> type) {
        return manifests().stream()
                .flatMap(manifest -> manifest.all(type).stream())
                .toList();
    }

    Component componentOf(Manifest manifest) {
        return Components.get(project(), manifest.file().location());
    }

    List<Link> parentsOf(Manifest manifest) {
        return linksAround(manifest)
                .filter(link -> link.child().path().equals(manifest.path()))
                .toList();
    }

    List<Link> childrenOf(Manifest manifest) {
        return linksAround(manifest)
                .filter(link -> link.parent().path().equals(manifest.path()))
                .toList();
    }

    private Stream<Link> linksAround(Manifest manifest) {
        Set<Path> members =
                RouteFacts.realms(project()).around(List.of(manifest.file().location()));
        return FactLists.ofType(RouteFacts.of(project(), new Family(members, members)), Link.class).stream();
    }

    /** Null if the manifest does not parse. */
    @Nullable
    RouteMap routesAround(Manifest manifest, String inquiry) {
        return componentOf(manifest).tree().main().root() == null
                ? null
                : snapshot.routesAround(manifest.file().location(), inquiry);
    }

    /** Whether a fact's span, which may be in the recovered text, starts at a value of the original text. */
    boolean isAt(Span ofFact, Span value) {
        return ofFact.file().location().equals(path)
                && ofFact.start() == (recovered == null ? value.start() : recovered.startOf(value));
    }

    /** Maps a fact's span from the recovered text back to the original text. */
    Span asWritten(Span ofFact) {
        return recovered == null || !ofFact.file().location().equals(path)
                ? ofFact
                : Objects.requireNonNullElse(
                        recovered.originOf(ofFact.start()), document.file().start());
    }
}
