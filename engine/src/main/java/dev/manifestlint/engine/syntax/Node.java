package dev.manifestlint.engine.syntax;

import dev.manifestlint.fact.Text;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.List;

/** A JSON or JSON5 value and where it is written. */
public sealed interface Node permits ObjectNode, ArrayNode, StringNode, NumberNode, BooleanNode, NullNode, InvalidNode {
    Span span();

    /** The value's type as a phrase, such as "a string". */
    String kind();

    /** A normal form of the value, which does not depend on layout, quoting or key order. */
    String canonical();

    /** The items of an array. For any other value, a list that holds only that value. */
    default List<Node> items() {
        return List.of(this);
    }

    /** The strings among {@link #items()}. */
    default List<StringNode> strings() {
        List<StringNode> strings = new ArrayList<>();
        for (Node item : items()) {
            if (item instanceof StringNode string) {
                strings.add(string);
            }
        }
        return strings;
    }

    /** The strings of an array; none for any other value. */
    default List<Text> arrayTexts() {
        List<Text> texts = new ArrayList<>();
        for (StringNode item : this instanceof ArrayNode ? strings() : List.<StringNode>of()) {
            texts.add(new Text(item.value(), item.span()));
        }
        return texts;
    }

    /** The opening bracket of a container, or the whole of a scalar. It is a short span to report a finding at. */
    default Span head() {
        return span();
    }
}
