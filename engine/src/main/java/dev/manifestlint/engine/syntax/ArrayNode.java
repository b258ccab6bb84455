package dev.manifestlint.engine.syntax;

import dev.manifestlint.engine.base.FactLists;
import dev.manifestlint.source.Span;
import java.util.List;
import java.util.StringJoiner;

/** An array. */
public record ArrayNode(Span span, List<Node> items) implements Node {
    /** A copy with other items, or this array itself if the items are the same instances. */
    public ArrayNode with(List<Node> others) {
        return FactLists.areIdentical(items, others) ? this : new ArrayNode(span, others);
    }

    @Override
    public String kind() {
        return "an array";
    }

    @Override
    public Span head() {
        return span.file().span(span.start(), span.start() + 1);
    }

    @Override
    public String canonical() {
        StringJoiner joined = new StringJoiner(",", "[", "]");
        for (Node item : items) {
            joined.add(item.canonical());
        }
        return joined.toString();
    }
}
