package dev.manifestlint.report.reach;

import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.route.Ending;
import dev.manifestlint.fact.route.Route;
import dev.manifestlint.feature.impact.Change;
import dev.manifestlint.feature.impact.Impact;
import dev.manifestlint.finding.Place;
import dev.manifestlint.source.Span;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The sentences that the text and Markdown reports share. Names are in backquotes, and nothing is escaped yet. */
final class AccessSentences {
    private AccessSentences() {}

    static String title(Change.Rank rank) {
        return switch (rank) {
            case PRIVILEGED_GAIN -> "Privileged gains";
            case GAIN -> "Gains";
            case CHANGE -> "Other changes";
            case LOSS -> "Losses";
        };
    }

    static String summary(Impact impact) {
        List<Change> changes = impact.changes();
        String excluded = impact.excluded() == 0 ? "" : " The configuration excludes " + impact.excluded() + " more.";
        if (changes.isEmpty()) {
            return (impact.unread().isEmpty() ? "No" : "As far as can be read, no")
                    + " component gains or loses anything since `" + impact.revision() + "`." + excluded;
        }
        Map<Change.Rank, Long> counts =
                changes.stream().collect(Collectors.groupingBy(Change::rank, Collectors.counting()));
        long privileged = counts.getOrDefault(Change.Rank.PRIVILEGED_GAIN, 0L);
        long losses = counts.getOrDefault(Change.Rank.LOSS, 0L);
        return "Since `" + impact.revision() + "`, in "
                + Messages.count(changes.stream().map(Change::path).distinct().count(), "component") + ": "
                + Messages.count(privileged + counts.getOrDefault(Change.Rank.GAIN, 0L), "gain")
                + (privileged == 0 ? "" : " (" + privileged + " privileged)") + ", "
                + losses + (losses == 1 ? " loss" : " losses") + " and "
                + Messages.count(counts.getOrDefault(Change.Rank.CHANGE, 0L), "other change") + "." + excluded;
    }

    /** What happens to the component, with the component left out. */
    static String of(Change change) {
        Route route = change.route();
        String what = route.type() + " `" + route.name() + "`";
        String to = change.receivers().isEmpty() ? "" : " to " + change.receivers();
        String text = switch (change.kind()) {
            case GAINED ->
                (to.isEmpty() ? "gains " : "now hands ")
                        + what
                        + details(change.routes())
                        + to
                        + (change.aspect() == Change.Aspect.ROUTE ? ", as its route is mended" : "");
            case LOST ->
                (to.isEmpty() ? "loses " : "no longer hands ")
                        + what
                        + to
                        + (change.aspect() == Change.Aspect.ROUTE ? ", as its route now ends: " + change.after() : "");
            case CHANGED -> what + (to.isEmpty() ? "" : ", handed" + to) + ": " + difference(change);
        };
        String privileged = change.privileged();
        boolean unnamed = privileged != null && change.widens() && !text.contains(privileged);
        return text
                + (unnamed ? "; it is `" + privileged + "` on the way" : "")
                + (change.kind() == Change.Kind.GAINED ? "" : guess(route));
    }

    private static String difference(Change change) {
        String quoted = " from `" + change.before() + "` to `" + change.after() + "`";
        return switch (change.aspect()) {
            case RIGHTS -> (change.widens() ? "rights widen" : "rights narrow") + quoted;
            case SUBDIR -> "its folder changes" + quoted;
            case PROVIDER -> "came from " + change.before() + "; now from " + change.after();
            default -> "now " + change.after();
        };
    }

    private static String details(List<Route> routes) {
        Route route = routes.get(0);
        return (route.rights() == null ? "" : " with " + route.rights())
                + (route.subdir().isEmpty() ? "" : " in `" + route.subdir() + "`")
                + (route.ending().cause() == Ending.Cause.SANDBOX ? "" : " from " + sources(routes));
    }

    /** Where some routes that work come from. */
    static String sources(List<Route> routes) {
        return routes.stream()
                .map(route -> source(route) + guess(route))
                .distinct()
                .collect(Collectors.joining("; or "));
    }

    private static String source(Route route) {
        return route.ending().describe(Manifest::path)
                + (route.sourceName().equals(route.name()) ? "" : ", where it is `" + route.sourceName() + "`");
    }

    static String guess(Route route) {
        return route.certain() ? "" : " (by a guess at a child's manifest)";
    }

    static String of(Change.Cause cause) {
        return (cause.added() ? "added at " : "removed from ") + of(cause.place());
    }

    static String of(Place place) {
        return line(place.span()) + ": " + place.label();
    }

    static String line(Span span) {
        return span.file().path() + ":" + span.line();
    }
}
