package dev.manifestlint.engine.schema;

import dev.manifestlint.dialect.Compilers;
import dev.manifestlint.engine.syntax.ArrayNode;
import dev.manifestlint.engine.syntax.BooleanNode;
import dev.manifestlint.engine.syntax.Member;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.NumberNode;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.syntax.StringNode;
import dev.manifestlint.fact.schema.WrongType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The simple shapes. */
public final class Shapes {
    public static final Shape STRING = new OfType("a string", StringNode.class);
    public static final Shape BOOLEAN = new OfType("`true` or `false`", BooleanNode.class);
    public static final Shape ANY = new OfType("any value", Node.class);
    public static final Shape ANY_OBJECT = new OfType("an object", ObjectNode.class);

    private Shapes() {}

    /** A whole number in a range. The compilers in {@code refusingFractions} reject a fraction; others truncate it. */
    public static Shape integer(long least, long most, Compilers refusingFractions) {
        return new InRange(least, most, refusingFractions);
    }

    /** An object with keys of the author's choosing. */
    public static Shape mapOf(Shape keys, Shape values) {
        return new MapOf(keys, values);
    }

    /** An object whose shape depends on its content. */
    public static Shape dependingOn(Function<ObjectNode, Shape> choice) {
        return new Chosen(choice);
    }

    private record OfType(String expected, Class<? extends Node> type) implements Shape {
        @Override
        public Node check(Node value, String subject, ShapeCheck check) {
            return type.isInstance(value)
                    ? withoutRepeatedKeys(value, check)
                    : check.wrongType(value, subject, expected);
        }

        private static Node withoutRepeatedKeys(Node value, ShapeCheck check) {
            if (value instanceof ObjectNode object) {
                List<Member> members = new ArrayList<>();
                for (Member member : check.distinctMembers(object, Compilers.NEITHER)) {
                    members.add(member.with(withoutRepeatedKeys(member.value(), check)));
                }
                return object.with(members);
            } else if (value instanceof ArrayNode array) {
                List<Node> items = new ArrayList<>();
                for (Node item : array.items()) {
                    items.add(withoutRepeatedKeys(item, check));
                }
                return array.with(items);
            }
            return value;
        }
    }

    private record InRange(long least, long most, Compilers refusingFractions) implements Shape {
        @Override
        public String expected() {
            return "a whole number from " + least + " to " + most;
        }

        @Override
        public Node check(Node value, String subject, ShapeCheck check) {
            if (!(value instanceof NumberNode number)) {
                return check.wrongType(value, subject, expected());
            }
            BigDecimal exact = number.value();
            boolean inRange = exact != null
                    && exact.compareTo(BigDecimal.valueOf(least)) >= 0
                    && exact.compareTo(BigDecimal.valueOf(most)) <= 0;
            if (inRange && number.isInteger()) {
                return value;
            }
            Compilers refusedBy = inRange ? refusingFractions : Compilers.BOTH;
            return check.unlessRefused(
                    value,
                    refusedBy,
                    new WrongType(
                            value.span(), subject, expected(), value.span().text(), refusedBy));
        }
    }

    record MapOf(Shape keys, Shape values) implements Shape {
        @Override
        public String expected() {
            return "an object";
        }

        @Override
        public Node check(Node value, String subject, ShapeCheck check) {
            if (!(value instanceof ObjectNode object)) {
                return check.wrongType(value, subject, expected());
            }
            List<Member> members = new ArrayList<>();
            for (Member member : check.distinctMembers(object, Compilers.NEITHER)) {
                keys.check(new StringNode(member.keySpan(), member.key()), "a key of " + subject, check);
                Node checked = values.check(member.value(), "`" + member.key() + "`", check);
                members.add(member.with(checked));
            }
            return object.with(members);
        }
    }

    private record Chosen(Function<ObjectNode, Shape> choice) implements Shape {
        @Override
        public String expected() {
            return "an object";
        }

        @Override
        public Node check(Node value, String subject, ShapeCheck check) {
            return value instanceof ObjectNode object
                    ? choice.apply(object).check(value, subject, check)
                    : check.wrongType(value, subject, expected());
        }
    }
}
