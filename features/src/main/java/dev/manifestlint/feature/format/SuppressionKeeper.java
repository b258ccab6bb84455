package dev.manifestlint.feature.format;

import dev.manifestlint.engine.review.SuppressionScopes;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Makes each suppression comment cover the same keys and values after formatting. A comment at the end of a line covers
 * that line, and formatting changes the line breaks. Such a comment is therefore moved above the element that it
 * covered. If it did not cover exactly one element, the enclosing element keeps its original line breaks.
 */
final class SuppressionKeeper {
    private final CommentedTree tree;
    private final Map<Span, Span> scopes;

    /** The offsets of the keys and values, where findings start. */
    private final NavigableSet<Integer> starts = new TreeSet<>();

    private final Map<Integer, Element> elementsByStart = new HashMap<>();
    private final Map<Span, Element> owners = new HashMap<>();
    private final Set<Span> moved = new HashSet<>();

    SuppressionKeeper(Document document, CommentedTree tree) {
        this.tree = tree;
        this.scopes = SuppressionScopes.in(document);
        for (Element element : scopes.isEmpty() ? List.<Element>of() : tree.elements()) {
            starts.add(element.span().start());
            starts.add(element.value.span().start());
            elementsByStart.put(element.span().start(), element);
            for (List<Comment> comments : List.of(element.above, element.beside, element.closing)) {
                comments.forEach(comment -> owners.put(comment.span(), element));
            }
        }
        scopes.values().forEach(this::keepOrderOfRights);
    }

    /**
     * When two rights overlap, the later one is reported. Sorting them could move the finding out of its suppression.
     */
    private void keepOrderOfRights(Span scope) {
        NavigableSet<Integer> covered = startsIn(scope);
        for (int start : covered.isEmpty() ? List.<Integer>of() : List.of(covered.first(), covered.last())) {
            Element item = elementsByStart.get(start);
            Element list = item == null ? null : item.parent;
            if (list != null
                    && list.key().equals("rights")
                    && !list.children.stream()
                            .allMatch(each -> covered.contains(each.span().start()))) {
                list.inWrittenOrder = true;
            }
        }
    }

    /** The suppressions whose scope is different in {@code printed}. {@code offsets} maps old offsets to new ones. */
    List<Span> displacedIn(Document printed, Map<Integer, Integer> offsets) {
        Map<Integer, Span> newScopes = new HashMap<>();
        SuppressionScopes.in(printed).forEach((comment, scope) -> newScopes.put(comment.start(), scope));
        NavigableMap<Integer, Integer> origins = new TreeMap<>();
        starts.forEach(start -> origins.put(Objects.requireNonNull(offsets.get(start)), start));
        List<Span> displaced = new ArrayList<>();
        scopes.forEach((comment, scope) -> {
            Span now = newScopes.get(offsets.get(comment.start()));
            if (now == null
                    || !new HashSet<>(origins.subMap(now.start(), true, now.end(), true)
                                    .values())
                            .equals(startsIn(scope))) {
                displaced.add(comment);
            }
        });
        return displaced;
    }

    /** Adjusts the tree so that these suppressions may regain their scopes. Returns false if nothing is left to try. */
    boolean restoreScopes(List<Span> displaced) {
        List<Span> stuck = new ArrayList<>();
        for (Span comment : displaced) {
            if (!moveAbove(comment)) {
                stuck.add(comment);
            }
        }
        // Moving a comment changes the lines of the others, so print again before leaving any element unformatted.
        if (stuck.size() < displaced.size()) {
            return true;
        }
        List<Element> kept = stuck.stream()
                .flatMap(comment -> enclosingElement(comment).stream())
                .toList();
        kept.forEach(element -> element.asWritten = true);
        return !kept.isEmpty();
    }

    private NavigableSet<Integer> startsIn(Span scope) {
        return starts.subSet(scope.start(), true, scope.end(), true);
    }

    private NavigableSet<Integer> coveredBy(Span comment) {
        return startsIn(Objects.requireNonNull(scopes.get(comment)));
    }

    private boolean moveAbove(Span comment) {
        NavigableSet<Integer> covered = coveredBy(comment);
        Element target = covered.isEmpty() ? null : elementsByStart.get(covered.first());
        Element owner = owners.get(comment);
        if (target == null
                || owner == null
                || !covered.last().equals(startsIn(target.span()).last())
                || isInKeptText(owner)
                || !moved.add(comment)) {
            return false;
        }
        for (List<Comment> comments : List.of(owner.above, owner.beside, owner.closing)) {
            int from = comments.stream().map(Comment::span).toList().indexOf(comment);
            if (from >= 0) {
                // The comments aligned below an end-of-line comment continue its reason, so they move with it.
                int to = from + 1;
                while (owner.beside.contains(comments.get(from))
                        && to < comments.size()
                        && !scopes.containsKey(comments.get(to).span())) {
                    to++;
                }
                List<Comment> taken = List.copyOf(comments.subList(from, to));
                comments.subList(from, to).clear();
                taken.forEach(each -> target.above.add(new Comment(each.span(), false)));
                break;
            }
        }
        owners.put(comment, target);
        return true;
    }

    private static boolean isInKeptText(Element element) {
        return element.asWritten || (element.parent != null && isInKeptText(element.parent));
    }

    /** The smallest element that contains a suppression and its whole scope, and is not already kept as written. */
    private Optional<Element> enclosingElement(Span comment) {
        NavigableSet<Integer> covered = coveredBy(comment);
        Element element = owners.getOrDefault(comment, tree.root);
        while (element != null
                && (isInKeptText(element) || !startsIn(element.span()).containsAll(covered))) {
            element = element.parent;
        }
        return Optional.ofNullable(element);
    }
}
