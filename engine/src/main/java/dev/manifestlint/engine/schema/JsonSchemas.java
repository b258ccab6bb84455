package dev.manifestlint.engine.schema;

import dev.manifestlint.dialect.Compilers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Converts a field table to a JSON Schema, draft 7. */
public final class JsonSchemas {
    private JsonSchemas() {}

    /**
     * The schema as maps, lists and scalars.
     *
     * @param extras further keywords for a field, by its dotted path; a list's items add nothing to the path
     */
    public static Map<String, Object> of(Shape shape, Function<String, Map<String, Object>> extras) {
        return of(shape, "", extras);
    }

    private static Map<String, Object> of(Shape shape, String path, Function<String, Map<String, Object>> extras) {
        Map<String, Object> schema = new LinkedHashMap<>();
        if (shape.equals(Shapes.STRING)) {
            schema.put("type", "string");
        } else if (shape.equals(Shapes.BOOLEAN)) {
            schema.put("type", "boolean");
        } else if (shape instanceof Keywords keywords) {
            List<Object> words = new ArrayList<>(keywords.common());
            keywords.common().stream()
                    .filter(word -> word.matches("\\d+"))
                    .forEach(number -> words.add(Integer.valueOf(number)));
            schema.put("enum", words);
        } else if (shape instanceof Shapes.MapOf map) {
            schema.put("type", "object");
            schema.put("additionalProperties", of(map.values(), path, extras));
        } else if (shape instanceof ListShape list) {
            putList(list, of(list.item(), path, extras), schema);
        } else if (shape instanceof ObjectShape object) {
            putFields(object, path.isEmpty() ? "" : path + ".", extras, schema);
        } else if (!shape.equals(Shapes.ANY)) {
            throw new IllegalArgumentException("no JSON Schema is known for " + path + ": " + shape.expected());
        }
        return schema;
    }

    private static void putList(ListShape list, Map<String, Object> item, Map<String, Object> schema) {
        Map<String, Object> array = new LinkedHashMap<>(Map.of("type", "array"));
        array.put("items", item);
        if (list.nonEmpty()) {
            array.put("minItems", 1);
        }
        if (list.distinct()) {
            array.put("uniqueItems", true);
        }
        schema.putAll(list.refusingBare() == Compilers.NEITHER ? Map.of("anyOf", List.of(array, item)) : array);
    }

    private static void putFields(
            ObjectShape object,
            String prefix,
            Function<String, Map<String, Object>> extras,
            Map<String, Object> schema) {
        Map<String, Object> properties = new LinkedHashMap<>();
        List<String> required = new ArrayList<>();
        for (Field field : object.fields()) {
            Map<String, Object> property = new LinkedHashMap<>(extras.apply(prefix + field.key()));
            property.putAll(of(field.shape(), prefix + field.key(), extras));
            properties.put(field.key(), property);
            if (field.requiredBy() == Compilers.BOTH) {
                required.add(field.key());
            }
        }
        schema.put("type", "object");
        schema.put("properties", properties);
        if (!required.isEmpty()) {
            schema.put("required", required);
        }
        schema.put("additionalProperties", !object.isClosed());
    }
}
