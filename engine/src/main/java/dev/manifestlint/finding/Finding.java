package dev.manifestlint.finding;

import dev.manifestlint.source.Span;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a rule found.
 *
 * @param message what is wrong, with any suggestion
 * @param help what to do about it
 * @param flow the hops of a route, in order; empty for other findings
 * @param subjects the names that it is about, sorted; baselines and fingerprints tell findings apart by them
 * @param suggestion the name that was probably meant, if there is one
 * @param relations which findings of other rules it explains, and by which it can be explained
 * @param movedFrom its place in an SDK shard, if it is shown at the include of that shard instead; otherwise null
 */
public record Finding(
        String ruleId,
        Level level,
        Span span,
        String message,
        String help,
        List<Place> related,
        List<Place> flow,
        @Nullable Fix fix,
        List<String> subjects,
        @Nullable String suggestion,
        List<Relation> relations,
        @Nullable Span movedFrom)
        implements Comparable<Finding> {
    public Finding {
        related = List.copyOf(related);
        flow = List.copyOf(flow);
        subjects = List.copyOf(new TreeSet<>(subjects));
        relations = List.copyOf(relations);
    }

    /** A finding that has not been moved. */
    public Finding(
            String ruleId,
            Level level,
            Span span,
            String message,
            String help,
            List<Place> related,
            List<Place> flow,
            @Nullable Fix fix,
            List<String> subjects,
            @Nullable String suggestion,
            List<Relation> relations) {
        this(ruleId, level, span, message, help, related, flow, fix, subjects, suggestion, relations, null);
    }

    /** A finding with no subjects, suggestion or relations. */
    public Finding(
            String ruleId,
            Level level,
            Span span,
            String message,
            String help,
            List<Place> related,
            List<Place> flow,
            @Nullable Fix fix) {
        this(ruleId, level, span, message, help, related, flow, fix, List.of(), null, List.of());
    }

    public Finding withLevel(Level changed) {
        return new Finding(
                ruleId, changed, span, message, help, related, flow, fix, subjects, suggestion, relations, movedFrom);
    }

    /** Report order: by file and position, then by whatever else differs. */
    @Override
    public int compareTo(Finding other) {
        int order = span.compareTo(other.span);
        order = order != 0 ? order : ruleId.compareTo(other.ruleId);
        order = order != 0 ? order : other.level.compareTo(level);
        order = order != 0 ? order : message.compareTo(other.message);
        order = order != 0 ? order : compare(related, other.related);
        order = order != 0 ? order : compare(flow, other.flow);
        return order != 0 ? order : help.compareTo(other.help);
    }

    private static int compare(List<Place> left, List<Place> right) {
        int order = Integer.compare(left.size(), right.size());
        for (int i = 0; order == 0 && i < left.size(); i++) {
            order = left.get(i).span().compareTo(right.get(i).span());
        }
        return order;
    }
}
