package dev.manifestlint.engine.input.cml;

import dev.manifestlint.engine.syntax.ArrayNode;
import dev.manifestlint.engine.syntax.Member;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.fact.cml.Block;
import dev.manifestlint.fact.cml.Capability;
import dev.manifestlint.fact.cml.ConfigField;
import dev.manifestlint.fact.cml.ConfigSupply;
import dev.manifestlint.fact.cml.ConfigType;
import dev.manifestlint.fact.cml.ConfigValue;
import dev.manifestlint.fact.cml.Unseen;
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
                            mutable,
                            field.value() instanceof ObjectNode stated && stated.has("mutability")));
                }
            } else if (config != null) {
                facts.hide(Unseen.Part.CONFIG);
            }
        }
    }

    /** Reads the value of a config capability, both for itself and as what its routes deliver. */
    static void readSupply(Facts facts, Capability capability, ObjectNode node) {
        Node value = node.get("value");
        ConfigType type = ConfigShapes.typeOf(node);
        readValue(facts, value, type);
        if (value != null && type != null) {
            int longestItem = value instanceof ArrayNode
                    ? value.items().stream().mapToInt(ConfigValue::sizeOf).max().orElse(0)
                    : 0;
            facts.add(new ConfigSupply(facts.manifest, capability, type, ConfigValue.sizeOf(value), longestItem));
        }
    }

    static void readValue(Facts facts, @Nullable Node value, @Nullable ConfigType type) {
        ConfigValue.allIn(facts.manifest, value, type, null).forEach(facts::add);
    }
}
