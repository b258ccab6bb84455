package dev.manifestlint.engine.input.cml;

import static dev.manifestlint.engine.schema.Field.newer;
import static dev.manifestlint.engine.schema.Field.optional;
import static dev.manifestlint.engine.schema.Field.required;

import dev.manifestlint.dialect.Compilers;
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
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.syntax.StringNode;
import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.fact.cml.Section;
import dev.manifestlint.fact.schema.DocumentedSpelling;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The field table of a CML file. The entries that name capabilities are in {@link EntryTable}. */
public final class CmlSchema {
    private static final Map<Section, EntryShape> ENTRIES = new EnumMap<>(Section.class);

    private static final Shape ENVIRONMENT_REFERENCE = new EnvironmentReference();

    private static final Shape CHILD = ObjectShape.closed(
            "a child",
            required("name", Grammars.NAME),
            required("url", Grammars.URL),
            optional("startup", Keywords.of("lazy", "eager")).nullRefusedBy(Compilers.ONLY_2021),
            newer("on_terminate", Keywords.of("none", "reboot")),
            optional("environment", ENVIRONMENT_REFERENCE));

    private static final Retirement PERSISTENT = new Retirement(
            "persistent", "Write `transient`, with `persistent_storage: true` if data must outlive the child.", null);

    private static final Shape COLLECTION = ObjectShape.closed(
            "a collection",
            required("name", Grammars.NAME),
            required("durability", Keywords.of("transient").since("single_run").retired("persistent", PERSISTENT)),
            optional("environment", ENVIRONMENT_REFERENCE),
            newer("allowed_offers", Keywords.of("static_only", "static_and_dynamic")),
            newer("allow_long_names", Shapes.BOOLEAN),
            newer("persistent_storage", Shapes.BOOLEAN));

    private static final Field FROM = required("from", Grammars.REFERENCE);

    private static final Shape RUNNER = ObjectShape.closed(
            Section.RUNNERS.describe(null), required("runner", Grammars.NAME), FROM, optional("as", Grammars.NAME));

    private static final Shape RESOLVER = ObjectShape.closed(
            Section.RESOLVERS.describe(null),
            required("resolver", Grammars.NAME),
            FROM,
            required("scheme", Grammars.SCHEME));

    private static final Shape DEBUG = ObjectShape.closed(
            Section.DEBUG.describe(null),
            optional("protocol", ListShape.oneOrMany(Grammars.NAME)),
            FROM,
            optional("as", Grammars.NAME),
            Field.of("path", Grammars.PATH, Usage.IGNORED, Usage.UNKNOWN));

    private static final Shape ENVIRONMENT = ObjectShape.closed(
            "an environment",
            required("name", Grammars.NAME),
            optional("extends", Keywords.of("realm", "none")).documentedAs("extend"),
            optional("__stop_timeout_ms", Shapes.integer(0, 0xFFFF_FFFFL, Compilers.ONLY_CURRENT)),
            optional("runners", ListShape.of(RUNNER)),
            optional("resolvers", ListShape.of(RESOLVER)),
            optional("debug", ListShape.of(DEBUG)));

    public static final ObjectShape MANIFEST = ObjectShape.closed(
            "a CML manifest",
            optional("include", ListShape.of(Shapes.STRING)),
            optional("program", DataShape.PROGRAM),
            optional("children", ListShape.of(CHILD)),
            optional("collections", ListShape.of(COLLECTION)),
            optional("environments", ListShape.of(ENVIRONMENT)),
            entries(Section.CAPABILITIES),
            entries(Section.USE),
            entries(Section.OFFER),
            entries(Section.EXPOSE),
            optional("facets", DataShape.FACETS),
            newer("config", Shapes.mapOf(Grammars.CONFIG_KEY, ConfigShapes.FIELD)));

    private CmlSchema() {}

    private static Field entries(Section section) {
        return optional(section.key(), ListShape.of(ENTRIES.computeIfAbsent(section, EntryShape::new)));
    }

    /** The types that an entry names, the one that counts first. */
    static List<CapabilityType> typesOf(Section section, ObjectNode entry) {
        return Objects.requireNonNull(ENTRIES.get(section)).typesOf(entry);
    }

    /** The documentation calls it the environment's name, but the compilers want {@code #name}. */
    private static final class EnvironmentReference implements Shape {
        @Override
        public String expected() {
            return Grammars.NAMED_REFERENCE.expected();
        }

        @Override
        public Node check(Node value, String subject, ShapeCheck check) {
            if (value instanceof StringNode name && Grammars.NAME.today().problemWith(name.value()) == null) {
                check.add(new DocumentedSpelling(name.span(), name.value(), "#" + name.value()));
                return new StringNode(name.span(), "#" + name.value());
            }
            return Grammars.NAMED_REFERENCE.check(value, subject, check);
        }
    }
}
