package dev.manifestlint.engine.input.cml;

import dev.manifestlint.dialect.Compilers;
import dev.manifestlint.engine.schema.Shape;
import dev.manifestlint.engine.schema.ShapeCheck;
import dev.manifestlint.engine.schema.Shapes;
import dev.manifestlint.engine.syntax.ArrayNode;
import dev.manifestlint.engine.syntax.BooleanNode;
import dev.manifestlint.engine.syntax.InvalidNode;
import dev.manifestlint.engine.syntax.Member;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.NullNode;
import dev.manifestlint.engine.syntax.NumberNode;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.syntax.StringNode;
import dev.manifestlint.fact.schema.OversizedValue;
import dev.manifestlint.fact.schema.WrongType;
import dev.manifestlint.source.Span;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** The free-form objects that are compiled into a dictionary of strings. */
enum DataShape implements Shape {
    PROGRAM(Compilers.BOTH),
    /** In 2021 these were compiled into a format that holds any JSON. */
    FACETS(Compilers.ONLY_CURRENT),
    EVENT_FILTER(Compilers.BOTH),
    STREAM_FILTER(Compilers.BOTH);

    private static final int MOST_ENTRIES = 1024;
    private static final int MOST_STRING_BYTES = 32768;
    private static final int DEEPEST_FACET_IN_2021 = 14;
    private static final String EXPECTED = "a string or an array of strings";

    private final Compilers strict;

    DataShape(Compilers strict) {
        this.strict = strict;
    }

    @Override
    public String expected() {
        return "an object";
    }

    @Override
    public Node check(Node value, String subject, ShapeCheck check) {
        Node plain = Shapes.ANY_OBJECT.check(value, subject, check);
        if (!(plain instanceof ObjectNode object)) {
            return plain;
        }
        limit(object.head(), "the entries of " + subject, leavesOf(object), MOST_ENTRIES, strict, check);
        return checkMembers(object, 0, check);
    }

    private static int leavesOf(Node node) {
        int leaves = 0;
        if (node instanceof ObjectNode object) {
            for (Member member : object.members()) {
                leaves += member.value() instanceof ObjectNode ? leavesOf(member.value()) : 1;
            }
        }
        return leaves;
    }

    private ObjectNode checkMembers(ObjectNode object, int depth, ShapeCheck check) {
        if (this == FACETS && depth == DEEPEST_FACET_IN_2021 + 1) {
            check.add(new OversizedValue(
                    object.head(),
                    "the nesting of `facets`",
                    DEEPEST_FACET_IN_2021,
                    Compilers.ONLY_2021,
                    check.dialect()));
        }
        List<Member> members = new ArrayList<>();
        for (Member member : object.members()) {
            limit(member.keySpan(), "the bytes of a key", bytesOf(member.key()), MOST_ENTRIES, strict, check);
            members.add(new Member(member.key(), member.keySpan(), checkMember(member, depth, check)));
        }
        return new ObjectNode(object.span(), members);
    }

    private Node checkMember(Member member, int depth, ShapeCheck check) {
        Node value = member.value();
        String subject = "`" + member.key() + "`";
        boolean inProgram = this == PROGRAM && depth == 0;
        if (inProgram && member.key().equals("runner")) {
            return value instanceof NullNode
                    ? refuse(value, subject, "a name", Compilers.ONLY_2021, check)
                    : Grammars.NAME.check(value, subject, check);
        } else if (inProgram && member.key().equals("lifecycle")) {
            return value instanceof ObjectNode object
                    ? checkMembers(object, 1, check)
                    : value instanceof StringNode || value instanceof NullNode || value instanceof ArrayNode
                            ? refuse(value, subject, "an object", Compilers.ONLY_2021, check)
                            : check.wrongType(value, subject, "an object");
        } else if (value instanceof ObjectNode object) {
            Node allowed = refuse(value, subject, EXPECTED, refusingNestedObjects(), check);
            return allowed instanceof InvalidNode ? allowed : checkMembers(object, depth + 1, check);
        } else if (value instanceof ArrayNode array) {
            return checkArray(array, subject, depth, check);
        }
        return value instanceof NullNode ? value : checkString(value, subject, EXPECTED, check);
    }

    private Compilers refusingNestedObjects() {
        return this == FACETS ? Compilers.NEITHER : this == PROGRAM ? Compilers.ONLY_2021 : Compilers.BOTH;
    }

    private Node checkArray(ArrayNode array, String subject, int depth, ShapeCheck check) {
        limit(array.head(), "the items of " + subject, array.items().size(), MOST_ENTRIES, strict, check);
        boolean ofObjects = this != EVENT_FILTER
                && !array.items().isEmpty()
                && array.items().stream().allMatch(ObjectNode.class::isInstance);
        if (ofObjects
                && refuse(array, subject, EXPECTED, this == FACETS ? Compilers.NEITHER : Compilers.ONLY_2021, check)
                        instanceof InvalidNode invalid) {
            return invalid;
        }
        List<Node> items = new ArrayList<>();
        for (Node item : array.items()) {
            items.add(
                    ofObjects
                            ? checkMembers((ObjectNode) item, depth + 1, check)
                            : checkString(item, "an item of " + subject, "a string", check));
        }
        return new ArrayNode(array.span(), items);
    }

    private Node checkString(Node value, String subject, String expected, ShapeCheck check) {
        if (!(value instanceof StringNode string)) {
            boolean quotable = value instanceof BooleanNode || value instanceof NumberNode;
            return refuse(
                    value,
                    subject,
                    quotable ? "a string, such as `\"" + value.span().text() + "\"`" : expected,
                    strict,
                    check);
        }
        int bytes = bytesOf(string.value());
        if (bytes > MOST_STRING_BYTES) {
            limit(value.span(), "the bytes of a string", bytes, MOST_STRING_BYTES, strict, check);
        } else if (this != FACETS) {
            limit(value.span(), "the bytes of a string", bytes, MOST_ENTRIES, Compilers.ONLY_2021, check);
        }
        return value;
    }

    private static Node refuse(Node value, String subject, String expected, Compilers refusedBy, ShapeCheck check) {
        return refusedBy == Compilers.NEITHER
                ? value
                : check.unlessRefused(
                        value, refusedBy, new WrongType(value.head(), subject, expected, value.kind(), refusedBy));
    }

    private static void limit(Span span, String what, int actual, int most, Compilers exceeds, ShapeCheck check) {
        if (actual > most) {
            check.add(new OversizedValue(span, what, most, exceeds, check.dialect()));
        }
    }

    private static int bytesOf(String text) {
        return text.getBytes(StandardCharsets.UTF_8).length;
    }
}
