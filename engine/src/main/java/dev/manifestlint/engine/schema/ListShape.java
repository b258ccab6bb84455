package dev.manifestlint.engine.schema;

import dev.manifestlint.dialect.Compilers;
import dev.manifestlint.engine.syntax.ArrayNode;
import dev.manifestlint.engine.syntax.InvalidNode;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.StringNode;
import dev.manifestlint.fact.schema.EmptyList;
import dev.manifestlint.fact.schema.RepeatedItem;
import dev.manifestlint.fact.schema.WrongType;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * An array.
 *
 * @param refusingBare the compilers that refuse a lone item in place of the array
 * @param refusingArray the compilers that take only a lone item
 */
public record ListShape(Shape item, boolean nonEmpty, boolean distinct, Compilers refusingBare, Compilers refusingArray)
        implements Shape {

    public static ListShape of(Shape item) {
        return new ListShape(item, false, false, Compilers.BOTH, Compilers.NEITHER);
    }

    /** One item, or a non-empty array of different ones. */
    public static ListShape oneOrMany(Shape item) {
        return new ListShape(item, true, true, Compilers.NEITHER, Compilers.NEITHER);
    }

    public ListShape notEmpty() {
        return new ListShape(item, true, distinct, refusingBare, refusingArray);
    }

    public ListShape withoutRepeats() {
        return new ListShape(item, nonEmpty, true, refusingBare, refusingArray);
    }

    public ListShape bareRefusedBy(Compilers compilers) {
        return new ListShape(item, nonEmpty, distinct, compilers, refusingArray);
    }

    public ListShape arrayRefusedBy(Compilers compilers) {
        return new ListShape(item, nonEmpty, distinct, refusingBare, compilers);
    }

    @Override
    public String expected() {
        return refusingBare == Compilers.BOTH ? asArray() : item.expected() + ", or an array of them";
    }

    private String asArray() {
        return "an array (each item " + item.expected() + ")";
    }

    @Override
    public Node check(Node value, String subject, ShapeCheck check) {
        if (!(value instanceof ArrayNode array)) {
            return checkBare(value, subject, check);
        }
        if (refusingArray != Compilers.NEITHER) {
            check.add(new WrongType(array.head(), subject, item.expected(), array.kind(), refusingArray));
        }
        if (check.dialect().refuses(refusingArray)) {
            return new InvalidNode(array.span());
        } else if (nonEmpty && array.items().isEmpty()) {
            return check.unlessRefused(array, Compilers.BOTH, new EmptyList(array.span(), subject));
        }
        List<Node> items = new ArrayList<>(array.items().size());
        Map<String, Span> seen = new HashMap<>();
        String itemSubject = "an item of " + subject;
        for (Node each : array.items()) {
            Node checked = item.check(each, itemSubject, check);
            Span first = distinct ? seen.putIfAbsent(checked.canonical(), each.span()) : null;
            if (first == null) {
                items.add(checked);
            } else {
                check.add(new RepeatedItem(
                        each.span(),
                        first,
                        each instanceof StringNode text ? text.value() : each.canonical(),
                        subject));
            }
        }
        return array.with(items);
    }

    private Node checkBare(Node value, String subject, ShapeCheck check) {
        if (refusingBare == Compilers.BOTH || !(value instanceof StringNode)) {
            return check.wrongType(value, subject, expected());
        } else if (refusingBare != Compilers.NEITHER) {
            check.add(new WrongType(value.span(), subject, asArray(), value.kind(), refusingBare));
        }
        return check.dialect().refuses(refusingBare)
                ? new InvalidNode(value.span())
                : item.check(value, subject, check);
    }
}
