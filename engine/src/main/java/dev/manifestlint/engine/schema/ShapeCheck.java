package dev.manifestlint.engine.schema;

import dev.manifestlint.dialect.Compilers;
import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.syntax.InvalidNode;
import dev.manifestlint.engine.syntax.Member;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.fact.schema.RepeatedKey;
import dev.manifestlint.fact.schema.WrittenDeparture;
import dev.manifestlint.fact.schema.WrongType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The state of checking one file against its field table: the format's conventions, and the violations found. */
public final class ShapeCheck {
    /** How a format's parser treats nulls and repeated keys in objects of fixed shape. */
    public enum Convention {
        /** A null is an absent value, and a repeated key is refused. */
        CML,
        /** A null is a value like any other, and the last of a repeated key wins. */
        JSON
    }

    private final Dialect dialect;
    private final Convention convention;
    private final List<Object> departures = new ArrayList<>();

    public ShapeCheck(Dialect dialect, Convention convention) {
        this.dialect = dialect;
        this.convention = convention;
    }

    public Dialect dialect() {
        return dialect;
    }

    Convention convention() {
        return convention;
    }

    public List<Object> departures() {
        return departures;
    }

    /** The violations to report. After a syntax error, they are limited to parts that error recovery did not guess. */
    public List<Object> departuresIn(Document document) {
        if (document.whole()) {
            return departures;
        }
        return departures.stream()
                .filter(each -> each instanceof WrittenDeparture written && document.isCertain(written.span()))
                .toList();
    }

    public void add(Object departure) {
        departures.add(departure);
    }

    /**
     * Records a violation that some compilers reject. Returns the value, or an invalid node if the dialect rejects it.
     */
    public Node unlessRefused(Node value, Compilers refusedBy, Object departure) {
        add(departure);
        return dialect.refuses(refusedBy) ? new InvalidNode(value.span()) : value;
    }

    public Node wrongType(Node value, String subject, String expected) {
        if (!(value instanceof InvalidNode)) {
            add(new WrongType(value.head(), subject, expected, value.kind(), Compilers.BOTH));
        }
        return new InvalidNode(value.span());
    }

    /** An object's members with each repeated key reported and only its last value kept. */
    Collection<Member> distinctMembers(ObjectNode object, Compilers refusingRepeats) {
        if (object.members().size() < 2) {
            return object.members();
        }
        Map<String, Member> members = new LinkedHashMap<>();
        for (Member member : object.members()) {
            Member earlier = members.put(member.key(), member);
            if (earlier != null) {
                boolean same = earlier.value().canonical().equals(member.value().canonical());
                add(new RepeatedKey(
                        member.keySpan(),
                        earlier.keySpan(),
                        member.key(),
                        refusingRepeats,
                        same ? member.span() : null));
            }
        }
        return members.values();
    }
}
