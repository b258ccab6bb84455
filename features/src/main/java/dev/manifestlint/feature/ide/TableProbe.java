package dev.manifestlint.feature.ide;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.base.FactLists;
import dev.manifestlint.engine.input.cml.CmlSchema;
import dev.manifestlint.engine.input.cmx.CmxSchema;
import dev.manifestlint.engine.schema.Shape;
import dev.manifestlint.engine.schema.ShapeCheck;
import dev.manifestlint.engine.schema.Shapes;
import dev.manifestlint.engine.syntax.ArrayNode;
import dev.manifestlint.engine.syntax.BooleanNode;
import dev.manifestlint.engine.syntax.Member;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.NullNode;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.syntax.StringNode;
import dev.manifestlint.engine.syntax.Token;
import dev.manifestlint.fact.schema.MalformedValue;
import dev.manifestlint.fact.schema.UnknownKey;
import dev.manifestlint.fact.schema.UnknownValue;
import dev.manifestlint.fact.schema.WrongType;
import dev.manifestlint.source.Format;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a field table allows at a cursor, by inserting an invalid key or value and reading the resulting
 * violation. This way the editor cannot suggest anything that the check would reject.
 */
final class TableProbe {
    private static final String INVALID_TEXT = "\0";

    private final Cursor cursor;
    private final Shape table;
    private final Dialect dialect;

    /** The span of the inserted node. It is told apart from real spans by identity. */
    private final Span mark;

    TableProbe(Cursor cursor, Format format, Dialect dialect) {
        this.cursor = cursor;
        this.table = switch (format) {
            case CML -> CmlSchema.MANIFEST;
            case CMX -> CmxSchema.CMX;
            case SANDBOX -> CmxSchema.SANDBOX_FILE;
            case RUNTIME -> CmxSchema.RUNTIME_FILE;
            default -> Shapes.ANY;
        };
        this.dialect = dialect;
        this.mark = cursor.document().file().span(0, 0);
    }

    /** The keys that have an effect in the innermost object. */
    List<String> keys() {
        return violations(UnknownKey.class, INVALID_TEXT, new NullNode(mark)).stream()
                .filter(unknown -> isMarked(unknown.span()))
                .flatMap(unknown -> unknown.knownKeys().stream())
                .toList();
    }

    /** The keywords that the value can be. */
    List<String> keywords() {
        return violations(UnknownValue.class, "", new StringNode(mark, INVALID_TEXT)).stream()
                .filter(unknown -> isMarked(unknown.span()))
                .flatMap(unknown -> unknown.knownValues().stream())
                .toList();
    }

    /**
     * The expected type, as a phrase; empty if any value is allowed. {@code key} is used only if the cursor is at a
     * key.
     */
    String expected(String key) {
        for (Node wrong : List.of(new BooleanNode(mark, true), new StringNode(mark, INVALID_TEXT))) {
            for (WrongType violation : violations(WrongType.class, key, wrong)) {
                if (isMarked(violation.span()) && !violation.expected().contains("such as `\"")) {
                    return violation.expected();
                }
            }
        }
        return "";
    }

    /** Why the dialect rejects or warns of a string as the value at the cursor. Null if the string is valid. */
    @Nullable
    String problemWith(String value) {
        for (MalformedValue malformed : violations(MalformedValue.class, "", new StringNode(mark, value))) {
            if (isMarked(malformed.span())
                    && (dialect.refuses(malformed.refusedBy()) || dialect.warnsOf(malformed.refusedBy()))) {
                return malformed.problem();
            }
        }
        return null;
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean isMarked(Span span) {
        return span == mark;
    }

    private <T> List<T> violations(Class<T> type, String key, Node value) {
        Node node = value;
        for (int i = cursor.frames().size() - 1; i >= 0; i--) {
            Cursor.Frame frame = cursor.frames().get(i);
            node = frame.object()
                    ? withMember(cursor.objectOf(frame), frame.key().isEmpty() ? key : frame.key(), node, i > 0)
                    : new ArrayNode(cursor.document().file().span(frame.start(), frame.start() + 1), List.of(node));
        }
        ShapeCheck check = new ShapeCheck(dialect, ShapeCheck.Convention.JSON);
        table.check(node, "the file", check);
        return FactLists.ofType(check.departures(), type);
    }

    /**
     * A copy of an object with {@code key} set to {@code value}. An entry's other keys decide which fields it allows,
     * so they are kept if {@code withOthers}. The other top-level keys make no difference.
     */
    private ObjectNode withMember(ObjectNode written, String key, Node value, boolean withOthers) {
        List<Member> members = new ArrayList<>(withOthers ? written.members() : List.of());
        Token typed = cursor.token();
        members.removeIf(member ->
                member.key().equals(key) || (typed != null && member.keySpan().equals(typed.span())));
        members.add(new Member(key, mark, value));
        return new ObjectNode(written.span(), members);
    }
}
