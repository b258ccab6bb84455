package dev.manifestlint.engine.read.cml;

import dev.manifestlint.engine.syntax.ArrayNode;
import dev.manifestlint.engine.syntax.InvalidNode;
import dev.manifestlint.engine.syntax.Member;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.NumberNode;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.syntax.StringNode;
import dev.manifestlint.fact.cml.Block;
import dev.manifestlint.fact.cml.ConfigField;
import dev.manifestlint.fact.cml.ConfigType;
import dev.manifestlint.fact.cml.ConfigValue;
import dev.manifestlint.fact.cml.Unseen;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Reads the {@code config} schema, and values that must fit a config type. */
final class ConfigFacts {
    private ConfigFacts() {}

    static void readSchema(Facts facts) {
        for (Part part : facts.parts) {
            Member config = part.root().member("config");
            if (config != null && config.value() instanceof ObjectNode fields) {
                facts.add(new Block(
                        facts.manifest,
                        "config",
                        config.keySpan(),
                        part.included(),
                        fields.members().isEmpty()));
                for (Member field : fields.members()) {
                    boolean mutable = field.value() instanceof ObjectNode type
                            && !type.itemsOf("mutability").isEmpty();
                    facts.add(new ConfigField(
                            facts.manifest,
                            field.key(),
                            field.keySpan(),
                            facts.nextOrder(),
                            ConfigShapes.typeOf(field.value()),
                            mutable));
                }
            } else if (config != null) {
                facts.hide(Unseen.Part.CONFIG);
            }
        }
    }

    static void readValue(Facts facts, @Nullable Node value, @Nullable ConfigType type) {
        if (value == null || value instanceof InvalidNode || type == null) {
            return;
        }
        BigDecimal exact = value instanceof NumberNode number && number.isInteger() ? number.value() : null;
        int size = value instanceof StringNode text
                ? text.value().getBytes(StandardCharsets.UTF_8).length
                : value.items().size();
        String kind =
                exact != null ? "a whole number" : value instanceof NumberNode ? "a fractional number" : value.kind();
        facts.add(new ConfigValue(
                facts.manifest, value.head(), type, kind, exact == null ? null : exact.toBigInteger(), size));
        if (value instanceof ArrayNode array) {
            array.items().forEach(item -> readValue(facts, item, type.element()));
        }
    }
}
