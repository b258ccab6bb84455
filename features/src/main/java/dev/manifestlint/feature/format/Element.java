package dev.manifestlint.feature.format;

import dev.manifestlint.engine.syntax.ArrayNode;
import dev.manifestlint.engine.syntax.Member;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A member, an item or the root value, with the comments that move with it. */
final class Element {
    final @Nullable Element parent;
    final @Nullable Member member;
    final Node value;
    final int depth;
    final List<Element> children = new ArrayList<>();

    final List<Comment> above = new ArrayList<>();

    /** The comment at the end of the element's last line, and the comments aligned below that one. */
    final List<Comment> beside = new ArrayList<>();

    /**
     * The comments between the last child and the closing bracket. For those after the root, see
     * {@link CommentedTree#footer}.
     */
    final List<Comment> closing = new ArrayList<>();

    /** Whether the element keeps its line breaks and order, because a suppression depends on them. */
    boolean asWritten;

    /** Whether the children keep their order, because a suppression depends on it. */
    boolean inWrittenOrder;

    Element(@Nullable Element parent, @Nullable Member member, Node value) {
        this.parent = parent;
        this.member = member;
        this.value = value;
        this.depth = parent == null ? 0 : parent.depth + 1;
    }

    Span span() {
        return member == null ? value.span() : member.span();
    }

    /** Empty for an item or the root. */
    String key() {
        return member == null ? "" : member.key();
    }

    /** The key of this element or its ancestor at a depth. Empty if this element is not that deep. */
    String keyAt(int level) {
        return level == depth ? key() : parent == null ? "" : parent.keyAt(level);
    }

    boolean isScalar() {
        return !(value instanceof ObjectNode || value instanceof ArrayNode);
    }
}
