package dev.manifestlint.engine.input.cml;

import dev.manifestlint.dialect.Compilers;
import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.schema.AdvisedShape;
import dev.manifestlint.engine.schema.Field;
import dev.manifestlint.engine.schema.Keywords;
import dev.manifestlint.engine.schema.ListShape;
import dev.manifestlint.engine.schema.ObjectShape;
import dev.manifestlint.engine.schema.Retirement;
import dev.manifestlint.engine.schema.Shape;
import dev.manifestlint.engine.schema.ShapeCheck;
import dev.manifestlint.engine.schema.Shapes;
import dev.manifestlint.engine.schema.Usage;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.NullNode;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.fact.cml.Section;
import dev.manifestlint.fact.cml.SourceTable;
import dev.manifestlint.fact.schema.ExtraType;
import dev.manifestlint.fact.schema.MissingKey;
import dev.manifestlint.fact.schema.MissingType;
import dev.manifestlint.fact.schema.RefusedKey;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** An entry of {@code capabilities}, {@code use}, {@code offer} or {@code expose}: its type key picks its table column. */
final class EntryShape implements Shape {
    private static final Retirement EVENTS =
            new Retirement("events", "Use an `event_stream` from the parent, narrowed with `scope`.", null);
    private static final Retirement RENAMED_USE =
            new Retirement("key", "A use is no longer renamed; say where it appears with `path`.", null);
    private static final Keywords MODE = Keywords.of("async", "sync");

    private static final Shape SUBSCRIPTIONS = ListShape.of(ObjectShape.closed(
                    "a subscription",
                    Field.required("event", ListShape.oneOrMany(Grammars.NAME)),
                    Field.optional("mode", MODE)))
            .notEmpty();

    private static final Shape DEPENDENCY = Keywords.of("strong")
            .since("weak")
            .retired("weak_for_migration", new Retirement("weak", "Write `weak`.", "weak"));

    private final Section section;
    private final EntryTable table;
    private final Map<CapabilityType, ObjectShape> shapes = new ConcurrentHashMap<>();

    EntryShape(Section section) {
        this.section = section;
        this.table = new EntryTable(section);
    }

    /** The types that an entry names, the one that counts first. */
    List<CapabilityType> typesOf(ObjectNode entry) {
        List<CapabilityType> named = new ArrayList<>(1);
        for (CapabilityType type : table.types()) {
            Node value = entry.get(type.key());
            if (value != null && !(value instanceof NullNode)) {
                named.add(type);
            }
        }
        return named;
    }

    @Override
    public String expected() {
        return "an object";
    }

    @Override
    public Node check(Node value, String subject, ShapeCheck check) {
        if (!(value instanceof ObjectNode entry)) {
            return check.wrongType(value, subject, expected());
        }
        List<CapabilityType> types = typesOf(entry);
        if (types.isEmpty()) {
            return checkUntyped(entry, subject, check);
        }
        CapabilityType kept = types.get(0);
        for (CapabilityType extra : types.subList(1, types.size())) {
            check.add(new ExtraType(keySpan(entry, extra), extra.key(), keySpan(entry, kept), kept.key()));
            if (check.dialect() == Dialect.V2021) {
                checkFieldRulesOf(extra, entry, check);
            }
        }
        return shapeOf(kept, entry).check(entry, subject, check);
    }

    /** The 2021 compiler drops a second type, but only after holding the entry to that type's rules as well. */
    private void checkFieldRulesOf(CapabilityType extra, ObjectNode entry, ShapeCheck check) {
        ShapeCheck aside = new ShapeCheck(check.dialect(), ShapeCheck.Convention.CML);
        shapeOf(extra, entry).check(entry, "", aside);
        for (Object departure : aside.departures()) {
            if (departure instanceof MissingKey || departure instanceof RefusedKey) {
                check.add(departure);
            }
        }
    }

    private static Span keySpan(ObjectNode entry, CapabilityType type) {
        return Objects.requireNonNull(entry.member(type.key())).keySpan();
    }

    private Node checkUntyped(ObjectNode entry, String subject, ShapeCheck check) {
        List<Field> fields = typeFields();
        for (String key : table.keys()) {
            fields.add(Field.optional(key, valueShape(key, CapabilityType.SERVICE)));
        }
        ObjectShape anyType = new ObjectShape(section.describe(null), fields, null);
        // An unknown key is most likely the type key, misspelt, and is reported as that.
        if (entry.members().stream().allMatch(member -> anyType.keys().contains(member.key()))) {
            List<String> typeKeys = typeFields().stream()
                    .filter(field -> field.hasEffect(check.dialect()))
                    .map(Field::key)
                    .toList();
            check.add(new MissingType(entry.head(), section.describe(null), typeKeys));
        }
        return anyType.check(entry, subject, check);
    }

    private ObjectShape shapeOf(CapabilityType type, ObjectNode entry) {
        boolean statesType =
                type == CapabilityType.CONFIG && (section == Section.CAPABILITIES || section == Section.USE);
        return statesType ? build(type, entry) : shapes.computeIfAbsent(type, unused -> build(type, null));
    }

    private ObjectShape build(CapabilityType type, @Nullable ObjectNode configEntry) {
        List<Field> fields = typeFields();
        for (String key : table.keys()) {
            fields.add(
                    configEntry != null && ConfigShapes.SIZE_KEYS.contains(key)
                            ? ConfigShapes.sizeField(key, configEntry, Usage.IGNORED)
                            : table.field(key, type, valueShape(key, type))
                                    .retired(key.equals("as") ? RENAMED_USE : EVENTS));
        }
        boolean refusedType = table.typeField(type).today() == Usage.REJECTED;
        return new ObjectShape(section.describe(refusedType ? null : type), fields, null);
    }

    private List<Field> typeFields() {
        List<Field> fields = new ArrayList<>();
        for (CapabilityType type : table.types()) {
            fields.add(table.typeField(type).retired(EVENTS));
        }
        return fields;
    }

    private Shape valueShape(String key, CapabilityType type) {
        return switch (key) {
            case "from" ->
                new AdvisedShape(
                        type == CapabilityType.SERVICE && (section == Section.OFFER || section == Section.EXPOSE)
                                ? ListShape.oneOrMany(Grammars.REFERENCE)
                                : Grammars.REFERENCE,
                        "a source such as " + SourceTable.usualSources(section, type));
            case "to" ->
                section == Section.EXPOSE
                        ? Keywords.of("parent", "framework")
                        : new AdvisedShape(
                                ListShape.oneOrMany(Grammars.REFERENCE).bareRefusedBy(Compilers.ONLY_2021),
                                "a list of children or collections, such as `[ \"#name\" ]`");
            case "path" -> Grammars.PATH;
            case "subdir" -> Grammars.RELATIVE_PATH;
            case "as", "backing_dir", "key" -> Grammars.NAME;
            case "rights" -> ListShape.of(Shapes.STRING).notEmpty();
            case "filter" -> type == CapabilityType.EVENT ? DataShape.EVENT_FILTER : DataShape.STREAM_FILTER;
            case "modes" -> ListShape.of(MODE).notEmpty().withoutRepeats();
            case "subscriptions" -> SUBSCRIPTIONS;
            case "scope" -> ListShape.oneOrMany(Grammars.NAMED_REFERENCE);
            case "dependency" -> DEPENDENCY;
            case "availability" ->
                section == Section.USE
                        ? Keywords.of("required", "optional", "transitional")
                        : Keywords.of("required", "optional", "transitional", "same_as_target");
            case "source_availability", "target_availability" -> Keywords.of("required", "unknown");
            case "storage_id" -> Keywords.of("static_instance_id", "static_instance_id_or_moniker");
            case "delivery" -> Keywords.of("immediate", "on_readable");
            case "numbered_handle" -> Shapes.integer(0, 255, Compilers.BOTH);
            case "type" -> ConfigShapes.TYPE;
            case "max_size", "max_count" -> ConfigShapes.SIZE;
            case "element" -> ConfigShapes.ELEMENT;
            case "value", "default" -> Shapes.ANY;
            default -> throw new IllegalArgumentException(key);
        };
    }
}
