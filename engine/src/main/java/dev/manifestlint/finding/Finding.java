package dev.manifestlint.finding;

import dev.manifestlint.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a rule found.
 *
 * @param message what is wrong; a line number in it stays outside backquotes, so that the finding's identity survives edits elsewhere in the file
 * @param help what to do about it
 * @param flow the hops of a route, in order; empty for other findings
 */
public record Finding(
        String ruleId,
        Level level,
        Span span,
        String message,
        String help,
        List<Place> related,
        List<Place> flow,
        @Nullable Fix fix)
        implements Comparable<Finding> {
    public Finding {
        related = List.copyOf(related);
        flow = List.copyOf(flow);
    }

    public Finding withLevel(Level changed) {
        return new Finding(ruleId, changed, span, message, help, related, flow, fix);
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
