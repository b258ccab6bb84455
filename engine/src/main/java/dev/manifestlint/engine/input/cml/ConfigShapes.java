package dev.manifestlint.engine.input.cml;

import dev.manifestlint.dialect.Compilers;
import dev.manifestlint.engine.schema.Field;
import dev.manifestlint.engine.schema.Keywords;
import dev.manifestlint.engine.schema.ListShape;
import dev.manifestlint.engine.schema.ObjectShape;
import dev.manifestlint.engine.schema.Shape;
import dev.manifestlint.engine.schema.Shapes;
import dev.manifestlint.engine.schema.Usage;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.NumberNode;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.fact.cml.ConfigType;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The objects that state the type of a configuration value. */
final class ConfigShapes {
    static final List<String> SIZE_KEYS = List.of("max_size", "max_count", "element");

    private static final List<String> SCALARS =
            List.of("bool", "uint8", "uint16", "uint32", "uint64", "int8", "int16", "int32", "int64", "string");

    static final Shape TYPE =
            new Keywords(Stream.concat(SCALARS.stream(), Stream.of("vector")).toList(), List.of(), Map.of());
    static final Shape SIZE = Shapes.integer(1, 0xFFFF_FFFFL, Compilers.BOTH);

    private static final Field ELEMENT_TYPE = Field.required("type", new Keywords(SCALARS, List.of(), Map.of()));

    /** A vector of vectors is one mistake, so its other keys are let be. */
    static final Shape ELEMENT = Shapes.dependingOn(object -> "vector".equals(object.text("type"))
            ? ObjectShape.open("a vector's element", Shapes.ANY, ELEMENT_TYPE)
            : ObjectShape.closed("a vector's element", ELEMENT_TYPE, sizeField("max_size", object, Usage.REJECTED)));

    static final Shape FIELD = Shapes.dependingOn(object -> ObjectShape.closed(
            "this config field",
            Field.required("type", TYPE),
            sizeField("max_size", object, Usage.REJECTED),
            sizeField("max_count", object, Usage.REJECTED),
            sizeField("element", object, Usage.REJECTED),
            Field.optional("mutability", ListShape.of(Keywords.of("parent")))));

    private ConfigShapes() {}

    /** A key that some types require. It is {@code otherwise} for the rest, and optional if the type is unknown. */
    static Field sizeField(String key, ObjectNode object, Usage otherwise) {
        String type = Objects.requireNonNullElse(object.text("type"), "");
        Usage usage = type.equals(key.equals("max_size") ? "string" : "vector")
                ? Usage.REQUIRED
                : SCALARS.contains(type) || type.equals("vector") ? otherwise : Usage.OPTIONAL;
        return Field.of(key, key.equals("element") ? ELEMENT : SIZE, usage, usage);
    }

    /** The type that a checked object states; null if any part of it is missing or wrong. */
    static @Nullable ConfigType typeOf(@Nullable Node node) {
        String name = node instanceof ObjectNode object ? object.text("type") : null;
        if (name == null || !(node instanceof ObjectNode object)) {
            return null;
        } else if (!name.equals("string") && !name.equals("vector")) {
            return new ConfigType(name, 0, null);
        }
        boolean vector = name.equals("vector");
        ConfigType element = vector ? typeOf(object.get("element")) : null;
        BigDecimal limit =
                object.get(vector ? "max_count" : "max_size") instanceof NumberNode number ? number.value() : null;
        return limit == null || (vector && element == null) ? null : new ConfigType(name, limit.longValue(), element);
    }
}
