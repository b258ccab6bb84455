package dev.manifestlint.engine.schema;

import dev.manifestlint.dialect.Compilers;
import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.syntax.InvalidNode;
import dev.manifestlint.engine.syntax.Member;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.NullNode;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.fact.schema.DocumentedSpelling;
import dev.manifestlint.fact.schema.IgnoredKey;
import dev.manifestlint.fact.schema.MissingKey;
import dev.manifestlint.fact.schema.NewerConstruct;
import dev.manifestlint.fact.schema.RefusedKey;
import dev.manifestlint.fact.schema.UnknownKey;
import dev.manifestlint.fact.schema.WrongType;
import dev.manifestlint.finding.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An object with a table of fields. */
public final class ObjectShape implements Shape {
    private final String owner;
    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final @Nullable Shape others;
    private final boolean tolerant;

    /**
     * Makes a table.
     *
     * @param owner how a message refers to the object, such as "a child"
     * @param others the shape of values under any other key; null if other keys are mistakes
     */
    public ObjectShape(String owner, List<Field> table, @Nullable Shape others) {
        this(owner, table, others, false);
    }

    private ObjectShape(String owner, Collection<Field> table, @Nullable Shape others, boolean tolerant) {
        this.tolerant = tolerant;
        this.owner = owner;
        this.others = others;
        for (Field field : table) {
            fields.put(field.key(), field);
        }
    }

    public static ObjectShape closed(String owner, Field... table) {
        return new ObjectShape(owner, List.of(table), null);
    }

    public static ObjectShape open(String owner, Shape others, Field... table) {
        return new ObjectShape(owner, List.of(table), others);
    }

    /** A copy of this table for a format whose tools ignore unknown keys. */
    public ObjectShape toleratingUnknownKeys() {
        return new ObjectShape(owner, fields.values(), others, true);
    }

    Collection<Field> fields() {
        return fields.values();
    }

    boolean isClosed() {
        return others == null && !tolerant;
    }

    public Set<String> keys() {
        return fields.keySet();
    }

    @Override
    public String expected() {
        return "an object";
    }

    @Override
    public Node check(Node value, String subject, ShapeCheck check) {
        if (!(value instanceof ObjectNode object)) {
            return check.wrongType(value, subject, expected());
        }
        boolean strict = check.convention() == ShapeCheck.Convention.CML && others == null;
        List<Member> members = new ArrayList<>(object.members().size());
        List<Retirement> reported = new ArrayList<>(0);
        for (Member member : check.distinctMembers(object, strict ? Compilers.BOTH : Compilers.NEITHER)) {
            Field field = fields.get(member.key());
            Member kept =
                    field == null ? checkUnknownKey(member, object, check) : checkField(member, field, check, reported);
            if (kept != null) {
                members.add(kept);
            }
        }
        ObjectNode checked = object.with(members);
        for (Field field : fields.values()) {
            if (field.requiredBy() != Compilers.NEITHER && !checked.has(field.key())) {
                check.add(new MissingKey(
                        object.head(), field.key(), owner, field.shape().advice(), field.requiredBy()));
            }
        }
        return checked;
    }

    /**
     * Checks a known key. Keys that were retired together give one finding, so {@code reported} collects the
     * retirements that have already been reported for this object.
     */
    private @Nullable Member checkField(Member member, Field field, ShapeCheck check, List<Retirement> reported) {
        boolean absent = member.value() instanceof NullNode && check.convention() == ShapeCheck.Convention.CML;
        if (absent) {
            checkNull(member, field, check);
            return null;
        }
        boolean allowedByDocumentation = field.isDocumented() && check.dialect() == Dialect.ANY;
        if (field.refusedBy() != Compilers.NEITHER) {
            Retirement retirement = field.refusedBy() == Compilers.ONLY_CURRENT ? field.retirement() : null;
            if (retirement == null || !reported.contains(retirement)) {
                check.add(refusal(member, field));
            }
            if (retirement != null) {
                reported.add(retirement);
            }
            if (check.dialect().refuses(field.refusedBy()) && !allowedByDocumentation) {
                return member.with(new InvalidNode(member.value().span()));
            }
        }
        Node value = field.shape().check(member.value(), "`" + field.key() + "`", check);
        boolean warned = allowedByDocumentation || check.dialect().warnsOf(field.refusedBy());
        if (!field.hasEffect(check.dialect()) && !warned && !(value instanceof InvalidNode)) {
            check.add(new IgnoredKey(member.keySpan(), member.span(), field.key(), owner));
        }
        return field.key().equals(member.key()) ? member.with(value) : new Member(field.key(), member.keySpan(), value);
    }

    /** A null counts as an absent value, but a compiler still rejects a key that it does not know. */
    private void checkNull(Member member, Field field, ShapeCheck check) {
        Compilers unknownTo = Compilers.of(field.in2021() == Usage.UNKNOWN, field.today() == Usage.UNKNOWN);
        if (unknownTo != Compilers.NEITHER) {
            check.add(refusal(
                    member,
                    Field.of(field.key(), field.shape(), known(field.in2021()), known(field.today()))
                            .retired(field.retirement())));
        } else if (field.refusingNull() != Compilers.NEITHER) {
            check.add(new WrongType(
                    member.value().span(),
                    "`" + field.key() + "`",
                    field.shape().expected(),
                    "null",
                    field.refusingNull()));
        }
    }

    private static Usage known(Usage usage) {
        return usage == Usage.UNKNOWN ? usage : Usage.OPTIONAL;
    }

    private Object refusal(Member member, Field field) {
        String key = "`" + field.key() + "`";
        Retirement retirement = field.retirement();
        if (field.refusedBy() == Compilers.ONLY_CURRENT && retirement != null) {
            return retirement.at(member.keySpan(), key);
        } else if (field.refusedBy() == Compilers.ONLY_2021 && field.in2021() == Usage.UNKNOWN) {
            return new NewerConstruct(
                    member.keySpan(), owner.endsWith(" " + field.key()) ? key + " here" : key + " in " + owner);
        }
        return new RefusedKey(member.keySpan(), field.key(), owner, field.refusedBy(), field.isDocumented());
    }

    /**
     * A misspelt key is replaced by the intended key with an invalid value, so that key is not also reported as
     * missing.
     */
    private @Nullable Member checkUnknownKey(Member member, ObjectNode object, ShapeCheck check) {
        if (others != null) {
            return member.with(others.check(member.value(), "`" + member.key() + "`", check));
        }
        List<String> usable = new ArrayList<>();
        for (Field field : fields.values()) {
            if (member.key().equals(field.documentedAs()) && !object.has(field.key())) {
                check.add(new DocumentedSpelling(member.keySpan(), member.key(), field.key()));
                return checkField(member, field, check, new ArrayList<>());
            } else if (field.hasEffect(check.dialect())) {
                usable.add(field.key());
            }
        }
        String near = Spelling.nearest(
                member.key(), usable.stream().filter(key -> !object.has(key)).toList());
        boolean meantRequired =
                near != null && Objects.requireNonNull(fields.get(near)).requiredBy() == Compilers.BOTH;
        check.add(new UnknownKey(member.keySpan(), member.key(), owner, near, usable, tolerant && !meantRequired));
        return near == null
                ? null
                : new Member(
                        near, member.keySpan(), new InvalidNode(member.value().span()));
    }
}
