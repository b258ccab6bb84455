package dev.manifestlint.fact.cml;

import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.engine.syntax.ArrayNode;
import dev.manifestlint.engine.syntax.InvalidNode;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.NumberNode;
import dev.manifestlint.engine.syntax.StringNode;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.finding.Report;
import dev.manifestlint.source.Span;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@code value}, a {@code default} or a value from the build, or an item of one, with the type that it must fit.
 *
 * @param kind such as "a string" or "a whole number"
 * @param number null unless it is a whole number
 * @param size a string's bytes or an array's items; 0 if that is unknown
 * @param key what the build gives the value for; null if the value is written in the manifest
 */
public record ConfigValue(
        Manifest manifest,
        Span span,
        ConfigType type,
        String kind,
        @Nullable BigInteger number,
        int size,
        @Nullable ConfigKey key) {
    public static final String WHOLE_NUMBER = "a whole number";
    public static final String FRACTION = "a fractional number";

    /** A value and its items; none if the value or the type has been reported as wrong. */
    public static List<ConfigValue> allIn(
            Manifest manifest, @Nullable Node value, @Nullable ConfigType type, @Nullable ConfigKey key) {
        if (value == null || value instanceof InvalidNode || type == null) {
            return List.of();
        }
        BigDecimal exact = value instanceof NumberNode number && number.isInteger() ? number.value() : null;
        String kind = exact != null ? WHOLE_NUMBER : value instanceof NumberNode ? FRACTION : value.kind();
        List<ConfigValue> all = new ArrayList<>();
        all.add(new ConfigValue(
                manifest, value.head(), type, kind, exact == null ? null : exact.toBigInteger(), sizeOf(value), key));
        if (value instanceof ArrayNode array) {
            array.items().forEach(item -> all.addAll(allIn(manifest, item, type.element(), key)));
        }
        return all;
    }

    /** A string's bytes or an array's items. */
    public static int sizeOf(Node value) {
        return value instanceof StringNode text
                ? text.value().getBytes(StandardCharsets.UTF_8).length
                : value.items().size();
    }

    /** A value from the build stands apart from its type, so a finding about it ends with this sentence. */
    public String keySentence() {
        return key == null ? "" : Messages.format(" It is given for `{}`.", key.name());
    }

    /** Links a finding about a value from the build to the manifest. */
    public void link(Report.Draft draft) {
        if (key != null) {
            draft.related(key.span(), "the key is declared here")
                    .related(manifest.span(), "the values are for this manifest");
        }
    }
}
