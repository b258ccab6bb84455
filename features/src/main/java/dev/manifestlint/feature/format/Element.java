package dev.manifestlint.feature.format;

import dev.manifestlint.engine.syntax.ArrayNode;
import dev.manifestlint.engine.syntax.Member;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A member, an item or the root value, with the comments that go wherever it goes. */
final class Element {
    final @Nullable Element parent;
    final @Nullable Member member;
    final Node value;
    final int depth;
    final List<Element> children = new ArrayList<>();

    final List<Comment> above = new ArrayList<>();

    /** The line comment after it, and those lined up under that one. */
    final List<Comment> beside = new ArrayList<>();

    /** Those after its last child. The root's are those inside it; see {@link CommentedTree#footer}. */
    final List<Comment> closing = new ArrayList<>();

    /** Whether it keeps its line breaks and order, because a suppression depends on them. */
    boolean asWritten;

    /** Whether its children keep their order, for the same reason. */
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

    /** The key of the element at a depth on the way here; empty if this one is not that deep. */
    String keyAt(int level) {
        return level == depth ? key() : parent == null ? "" : parent.keyAt(level);
    }

    boolean isScalar() {
        return !(value instanceof ObjectNode || value instanceof ArrayNode);
    }
}
