package dev.manifestlint.feature.ide;

import dev.manifestlint.engine.base.Trivia;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.syntax.StringNode;
import dev.manifestlint.finding.Edit;
import dev.manifestlint.finding.Finding;
import dev.manifestlint.finding.Fix;
import dev.manifestlint.finding.Place;
import dev.manifestlint.finding.Spelling;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a finding's "Did you mean" into an edit. */
final class SuggestionFix {
    private SuggestionFix() {}

    static @Nullable Fix of(Finding finding, Project project) {
        String meant = finding.suggestion();
        if (meant == null) {
            return null;
        }
        List<Place> flow = finding.flow();
        // A broken route is reported where it ends, but the name was written by a hop before that.
        List<Span> places = new ArrayList<>(flow.isEmpty() ? List.of(finding.span()) : List.of());
        for (int hop = flow.size() - 2; hop >= 0; hop--) {
            places.add(flow.get(hop).span());
        }
        for (Span place : places) {
            Span written =
                    flow.isEmpty() ? pieceLike(meant, piecesOf(place)) : pieceOfHop(meant, place, finding, project);
            if (written != null) {
                return new Fix("Write `" + meant + "`", List.of(new Edit(written, meant)), /* safe= */ false);
            }
        }
        return null;
    }

    /** The hop's name, or a dictionary in its source. */
    private static @Nullable Span pieceOfHop(String meant, Span name, Finding finding, Project project) {
        List<Span> pieces = piecesOf(name);
        for (StringNode source : Cursor.at(project.document(name.file().location()), name.start())
                .entry()
                .stringsOf("from")) {
            pieces.addAll(piecesOf(source.span()));
        }
        pieces.removeIf(piece ->
                !finding.subjects().contains(piece.text()) || Spelling.nearest(piece.text(), List.of(meant)) == null);
        return pieceLike(meant, pieces);
    }

    private static @Nullable Span pieceLike(String meant, List<Span> pieces) {
        String closest = Spelling.leastDistant(
                meant,
                pieces.stream()
                        .map(Span::text)
                        .filter(text -> !text.equals(meant))
                        .toList());
        return pieces.stream()
                .filter(piece -> piece.text().equals(closest))
                .findFirst()
                .orElse(null);
    }

    /** A word or string without its quotes, each segment of it, and whatever follows a {@code #} in it. */
    private static List<Span> piecesOf(Span span) {
        List<Span> pieces = new ArrayList<>();
        String text = span.text();
        int quote = text.length() >= 2 && Trivia.isQuote(text.charAt(0)) ? 1 : 0;
        if (text.isEmpty() || text.startsWith("{") || text.startsWith("[")) {
            return pieces;
        }
        int end = text.length() - quote;
        pieces.add(span.file().span(span.start() + quote, span.start() + end));
        for (int start = quote; start < end; start++) {
            int slash = text.indexOf('/', start);
            if (start == quote || "/#".indexOf(text.charAt(start - 1)) >= 0) {
                pieces.add(span.file().span(span.start() + start, span.start() + (slash < 0 ? end : slash)));
                pieces.add(span.file().span(span.start() + start, span.start() + end));
            }
        }
        return pieces;
    }
}
