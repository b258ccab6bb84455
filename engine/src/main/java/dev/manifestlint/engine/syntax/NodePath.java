package dev.manifestlint.engine.syntax;

import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The chain of nodes from a document's root down to an offset. */
public final class NodePath {
    /** A node in the chain, and the member that holds it if its parent is an object. */
    public record Step(@Nullable Member member, Node node) {}

    private NodePath() {}

    /** The nodes that contain an offset, starting with the root. Empty if the offset is outside the root. */
    public static List<Step> to(@Nullable Node root, int offset) {
        List<Step> path = new ArrayList<>();
        Step step = root != null
                        && root.span().start() <= offset
                        && offset < root.span().end()
                ? new Step(null, root)
                : null;
        while (step != null) {
            path.add(step);
            if (step.node() instanceof ObjectNode object) {
                Member member = holding(object.members(), Member::span, offset);
                step = member == null ? null : new Step(member, member.value());
            } else {
                Node item = step.node() instanceof ArrayNode array ? holding(array.items(), Node::span, offset) : null;
                step = item == null ? null : new Step(null, item);
            }
        }
        return path;
    }

    /** The member or value that starts exactly at an offset, or null. */
    public static @Nullable Span entryStartingAt(@Nullable Node root, int offset) {
        for (Step step : to(root, offset)) {
            Member member = step.member();
            if (member != null && member.keySpan().start() == offset) {
                return member.span();
            } else if (step.node().span().start() == offset) {
                return step.node().span();
            }
        }
        return null;
    }

    private static <T> @Nullable T holding(List<T> siblings, Function<T, Span> spanOf, int offset) {
        int low = 0;
        int high = siblings.size() - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            Span span = spanOf.apply(siblings.get(middle));
            if (offset < span.start()) {
                high = middle - 1;
            } else if (offset >= span.end()) {
                low = middle + 1;
            } else {
                return siblings.get(middle);
            }
        }
        return null;
    }
}
