package dev.manifestlint.feature.ide;

import dev.manifestlint.engine.analysis.Snapshot;
import dev.manifestlint.engine.input.fidl.FidlDeclaration;
import dev.manifestlint.engine.input.include.IncludeSearch;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.engine.syntax.Token;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Capability;
import dev.manifestlint.fact.cml.Declaration;
import dev.manifestlint.fact.cml.Routed;
import dev.manifestlint.fact.route.RouteNode;
import dev.manifestlint.source.Format;
import dev.manifestlint.source.Span;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Go to definition, and find references. */
public final class Navigation {
    private Navigation() {}

    /** What the value at an offset refers to. For a capability, that is the far end of its route, then its FIDL. */
    public static List<Span> definitions(Snapshot snapshot, Target file, int offset) {
        Cursor cursor = Cursor.at(snapshot.project().document(file.path()), offset);
        Token token = cursor.token();
        if (token == null || cursor.atKey()) {
            return List.of();
        } else if (cursor.keys().equals(List.of("include"))) {
            return included(snapshot.project(), file, cursor);
        }
        Set<Span> found = new LinkedHashSet<>();
        if (file.format() == Format.CML) {
            EditorContext around = new EditorContext(snapshot, cursor.document());
            targets(around, cursor, token.span()).map(around::asWritten).forEach(found::add);
        }
        FidlDeclaration fidl = FidlNames.declarationAt(snapshot.project(), cursor);
        if (fidl != null) {
            found.add(fidl.span());
        }
        return List.copyOf(found);
    }

    private static List<Span> included(Project project, Target file, Cursor cursor) {
        Path target = new IncludeSearch(project).find(cursor.text(), file.path());
        return target == null ? List.of() : List.of(project.document(target).opening());
    }

    private static Stream<Span> targets(EditorContext around, Cursor cursor, Span value) {
        String name = LocalNames.referredToAt(cursor);
        if (name != null) {
            List<Declaration> named = around.all(Declaration.class).stream()
                    .filter(each -> each.name().equals(name))
                    .toList();
            boolean instance = named.stream().anyMatch(each -> !(each instanceof Capability));
            return named.stream()
                    .filter(each -> !instance || !(each instanceof Capability))
                    .map(Declaration::span);
        } else if (cursor.section().equals("children")) {
            return around.manifests().stream()
                    .flatMap(manifest -> around.childrenOf(manifest.manifest()).stream())
                    .filter(link -> around.isAt(link.declaration().entry().valueSpan("url"), value)
                            || around.isAt(link.declaration().span(), value))
                    .map(link -> link.child().span());
        } else if (cursor.key().equals("from")) {
            return nextHops(around, value);
        }
        List<RoutesAtCursor.TracedRoute> routes = RoutesAtCursor.from(around, value);
        List<RouteNode> ends = routes.stream()
                .map(RoutesAtCursor.TracedRoute::provider)
                .filter(Objects::nonNull)
                .toList();
        if (ends.isEmpty()) {
            ends = routes.stream()
                    .filter(route -> route.nodes().size() > 1)
                    .map(RoutesAtCursor.TracedRoute::last)
                    .toList();
        }
        return ends.stream().map(end -> end.place().span());
    }

    /** For a {@code from} of {@code parent} or {@code self}: the next hop of the entry's first capability. */
    private static Stream<Span> nextHops(EditorContext around, Span source) {
        return around.all(Routed.class).stream()
                .filter(routed -> around.isAt(routed.source().span(), source))
                .limit(1)
                .flatMap(routed -> RoutesAtCursor.from(around, around.asWritten(routed.span())).stream())
                .filter(route -> route.nodes().size() > 1)
                .map(route -> route.nodes().get(1).place().span());
    }

    /** Who uses the capability at an offset, or every {@code #} reference to the child, collection or environment there. */
    public static List<Span> references(Snapshot snapshot, Target file, int offset, boolean withDeclaration) {
        Cursor cursor = Cursor.at(snapshot.project().document(file.path()), offset);
        Token token = cursor.token();
        if (token == null || cursor.atKey() || file.format() != Format.CML) {
            return List.of();
        }
        String name = LocalNames.at(cursor);
        if (name != null) {
            LocalNames names = LocalNames.around(snapshot.project(), file.path(), name);
            return Stream.concat(
                            names.references().stream(),
                            withDeclaration ? names.declarations().stream() : Stream.empty())
                    .sorted()
                    .toList();
        }
        EditorContext around = new EditorContext(snapshot, cursor.document());
        Set<Span> found = new TreeSet<>();
        ends(around, cursor, token.span(), withDeclaration ? found : new HashSet<>())
                .forEach((manifest, spans) ->
                        spans.forEach(span -> found.addAll(RoutesAtCursor.usersThrough(around, manifest, span))));
        return found.stream().map(around::asWritten).distinct().toList();
    }

    /**
     * The places whose users are the references. For a use, that is the end of its route, so that other users of the
     * same provider are found. For any other entry, it is the entry itself.
     */
    private static Map<Manifest, Set<Span>> ends(
            EditorContext around, Cursor cursor, Span value, Set<Span> declarations) {
        Map<Manifest, Set<Span>> ends = new LinkedHashMap<>();
        for (Capability capability : around.all(Capability.class)) {
            if (around.isAt(capability.span(), value)) {
                declarations.add(capability.span());
                ends.computeIfAbsent(capability.manifest(), unused -> new HashSet<>())
                        .add(capability.span());
            }
        }
        boolean consumer = cursor.section().equals("use") || cursor.section().equals("program");
        for (RoutesAtCursor.TracedRoute route : RoutesAtCursor.from(around, value)) {
            RouteNode provider = route.provider();
            if (provider != null) {
                declarations.add(provider.place().span());
            }
            RouteNode end = consumer
                    ? Objects.requireNonNullElse(provider, route.last())
                    : route.nodes().get(0);
            ends.computeIfAbsent(end.manifest(), unused -> new HashSet<>())
                    .add(end.place().span());
        }
        return ends;
    }
}
