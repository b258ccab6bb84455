package dev.manifestlint.feature.ide;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.analysis.Snapshot;
import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.engine.input.fidl.Fidl;
import dev.manifestlint.engine.input.fidl.FidlDeclaration;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.engine.syntax.Token;
import dev.manifestlint.fact.cml.Capability;
import dev.manifestlint.fact.cml.Child;
import dev.manifestlint.fact.cml.Declaration;
import dev.manifestlint.fact.cml.Rights;
import dev.manifestlint.fact.cmx.Feature;
import dev.manifestlint.fact.fidl.Deprecation;
import dev.manifestlint.fact.route.Ending;
import dev.manifestlint.fact.route.UnverifiedReason;
import dev.manifestlint.finding.Place;
import dev.manifestlint.source.Format;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The hover text for a key or value.
 *
 * @param paragraphs plain text, with names in backquotes
 */
public record Explanation(Span span, List<String> paragraphs, List<Route> routes) {
    private static final int MOST_ROUTES = 5;

    /** The hops of a route, and a sentence on how it ends; that is empty if it reaches its provider. */
    public record Route(List<Place> hops, String ending) {}

    /** Null if there is nothing to say. */
    public static @Nullable Explanation at(Snapshot snapshot, Target file, int offset) {
        Cursor cursor = Cursor.at(snapshot.project().document(file.path()), offset);
        Token token = cursor.token();
        if (token == null) {
            return null;
        }
        Explanation explanation = new Explanation(token.span(), new ArrayList<>(), new ArrayList<>());
        Feature feature = cursor.key().equals("features") ? Feature.named(cursor.text()) : null;
        Rights rights = cursor.key().equals("rights") ? Rights.ofToken(cursor.text()) : null;
        if (cursor.atKey()) {
            explanation.explainKey(cursor, file.format(), snapshot.settings().dialect());
        } else if (feature != null) {
            explanation.paragraphs.add(
                    ("The feature `" + feature.name() + "` grants " + feature.grants() + ". " + feature.advice())
                            .strip());
        } else if (rights != null) {
            explanation.paragraphs.add("Grants "
                    + Messages.allOf(Rights.SINGLE.stream().filter(rights::has).toList()) + ".");
        } else if (file.format() == Format.CML) {
            explanation.explainValue(new EditorContext(snapshot, cursor.document()), cursor);
        }
        explanation.explainFidl(snapshot.project(), cursor);
        return explanation.paragraphs.isEmpty() && explanation.routes.isEmpty() ? null : explanation;
    }

    private void explainKey(Cursor cursor, Format format, Dialect dialect) {
        String meaning = KeyMeanings.of(cursor.text(), cursor, format);
        if (!meaning.isEmpty()) {
            String expected = new TableProbe(cursor, format, dialect).expected(cursor.text());
            paragraphs.add("`" + cursor.text() + "`" + (expected.isEmpty() ? "" : ": " + expected));
            paragraphs.add(meaning);
        }
    }

    private void explainFidl(Project project, Cursor cursor) {
        FidlDeclaration fidl = FidlNames.declarationAt(project, cursor);
        if (fidl != null) {
            Deprecation deprecation = Fidl.deprecationOf(project, fidl);
            paragraphs.add("The " + FidlNames.nounOf(fidl) + " `" + fidl.name() + "` is defined in `"
                    + fidl.span().file() + "`." + (deprecation == null ? "" : " It " + deprecation.describe()));
            String summary = fidl.doc().strip().split("\\R\\s*\\R", 2)[0].replaceAll("\\s+", " ");
            if (!summary.isEmpty()) {
                paragraphs.add(summary);
            }
        }
    }

    private void explainValue(EditorContext around, Cursor cursor) {
        String name = LocalNames.at(cursor);
        Set<String> sentences = new LinkedHashSet<>();
        for (Declaration declared : around.all(Declaration.class)) {
            if (declared instanceof Capability capability && around.isAt(capability.span(), span)) {
                Set<Span> users = RoutesAtCursor.usersThrough(around, capability.manifest(), capability.span());
                List<String> files = users.stream()
                        .map(user -> user.file().path())
                        .distinct()
                        .toList();
                sentences.add("The " + capability.type() + " `" + capability.name() + "` is provided here."
                        + (files.isEmpty() ? "" : " It is used in " + Messages.allOf(files) + "."));
            } else if (declared.name().equals(name)
                    || (declared instanceof Child
                            && around.isAt(declared.entry().valueSpan("url"), span))) {
                sentences.add(describe(around, declared));
            }
        }
        paragraphs.addAll(sentences);
        List<Route> all = RoutesAtCursor.from(around, span).stream()
                .map(route -> routeOf(around, route))
                .distinct()
                .toList();
        boolean anyLong = all.stream().anyMatch(route -> route.hops().size() > 1);
        List<Route> shown = all.stream()
                .filter(route -> !anyLong || route.hops().size() > 1)
                .toList();
        routes.addAll(shown.subList(0, Math.min(shown.size(), MOST_ROUTES)));
        if (shown.size() > MOST_ROUTES) {
            paragraphs.add("These are " + MOST_ROUTES + " of " + shown.size()
                    + " routes; `manifest-lint route` prints them all.");
        }
    }

    private static String describe(EditorContext around, Declaration declared) {
        String sentence = "The " + declared.noun() + " `" + declared.name() + "`";
        if (!(declared instanceof Child child) || child.url() == null) {
            return sentence + " is declared at " + around.asWritten(declared.span()) + ".";
        }
        return sentence + " has the URL `" + declared.entry().text("url") + "`."
                + around.childrenOf(declared.manifest()).stream()
                        .filter(link -> link.name().equals(declared.name()))
                        .map(link -> " Its manifest is " + (link.certain() ? "`" : "probably `") + link.child() + "`.")
                        .findFirst()
                        .orElse("");
    }

    private static Route routeOf(EditorContext around, RoutesAtCursor.TracedRoute route) {
        Ending ending = route.ending();
        List<Place> hops = new ArrayList<>();
        route.nodes().forEach(node -> hops.add(node.place()));
        String sentence = switch (ending.cause()) {
            case BREAK,
                    PROBABLE_BREAK,
                    NOT_IN_PLATFORM,
                    TOLERATED_IN_PLATFORM,
                    TOLERATED_BREAK,
                    OFFERED_TO_MISSING_TARGET,
                    NOT_GENERATED,
                    SOURCE_UNDECLARED,
                    CAPABILITY_UNDECLARED -> {
                hops.add(ending.place());
                yield "The route is broken.";
            }
            case DECLARATION, STORAGE_ADMIN, VOID -> "";
            case FRAMEWORK -> "The framework provides it.";
            case FRAMEWORK_UNLISTED -> "The framework is not known to provide it.";
            case PLATFORM -> "The platform provides it.";
            default -> {
                UnverifiedReason reason = ending.unverified();
                String where = "`" + ending.place().span().file().path() + "` "
                        + ending.place().label() + ".";
                yield reason == null ? where : "The route is not verified (" + reason.id() + "): " + where;
            }
        };
        hops.replaceAll(place -> new Place(around.asWritten(place.span()), place.label()));
        return new Route(hops, sentence);
    }
}
