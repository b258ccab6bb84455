package dev.manifestlint.engine.input.packaging;

import static dev.manifestlint.engine.schema.Field.optional;
import static dev.manifestlint.engine.schema.Field.required;

import dev.manifestlint.engine.schema.Field;
import dev.manifestlint.engine.schema.ListShape;
import dev.manifestlint.engine.schema.ObjectShape;
import dev.manifestlint.engine.schema.Shape;
import dev.manifestlint.engine.schema.Shapes;
import dev.manifestlint.engine.syntax.ArrayNode;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.finding.Spelling;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The field tables of a distribution manifest's entries. */
final class DistributionSchema {
    /** The kinds of entry. An entry that has the keys of several kinds is of the first of them. */
    enum Kind {
        RENAMED,
        COPY,
        REGULAR,
        FILE,
        UNKNOWN
    }

    private static final List<String> DECIDING_KEYS =
            List.of("renamed_source", "copy_from", "copy_to", "source", "file", "destination");
    private static final Field LABEL = optional("label", Shapes.STRING);
    private static final Field DESTINATION = required("destination", Shapes.STRING);

    private static final Map<Kind, Shape> ENTRIES = Map.of(
            Kind.REGULAR,
            ObjectShape.closed(
                    "a regular entry",
                    required("source", Shapes.STRING),
                    DESTINATION,
                    LABEL,
                    optional("elf_runtime_dir", Shapes.STRING)),
            Kind.FILE,
            ObjectShape.closed("a file entry", required("file", Shapes.STRING), LABEL)
                    .toleratingUnknownKeys(),
            Kind.COPY,
            ObjectShape.closed(
                            "a copy entry",
                            required("copy_from", Shapes.STRING),
                            required("copy_to", Shapes.STRING),
                            LABEL)
                    .toleratingUnknownKeys(),
            Kind.RENAMED,
            ObjectShape.closed(
                            "a renamed entry",
                            required("renamed_source", Shapes.STRING),
                            DESTINATION,
                            LABEL,
                            optional("keep_original", Shapes.BOOLEAN))
                    .toleratingUnknownKeys());

    static final Shape MANIFEST =
            ListShape.of(Shapes.dependingOn(entry -> ENTRIES.getOrDefault(kindOf(entry), Shapes.ANY_OBJECT)));

    private DistributionSchema() {}

    static Kind kindOf(ObjectNode entry) {
        if (entry.has("renamed_source")) {
            return Kind.RENAMED;
        } else if (entry.has("copy_from") || entry.has("copy_to")) {
            return Kind.COPY;
        } else if (entry.has("source")) {
            return Kind.REGULAR;
        } else if (entry.has("file")) {
            return Kind.FILE;
        }
        boolean meantRename =
                entry.members().stream().anyMatch(member -> "renamed_source".equals(nearDecidingKey(member.key())));
        return entry.has("destination") && !meantRename ? Kind.REGULAR : Kind.UNKNOWN;
    }

    /**
     * The key that a misspelt key was meant to be, or null. Fuchsia's own examples wrongly say {@code renamed_from}.
     */
    static @Nullable String nearDecidingKey(String key) {
        return key.equals("renamed_from") ? "renamed_source" : Spelling.nearest(key, DECIDING_KEYS);
    }

    /** Whether a file looks enough like a distribution manifest that findings may quote it, whatever its name. */
    static boolean resembles(@Nullable Node root) {
        return root instanceof ArrayNode array
                && (array.items().isEmpty()
                        || array.items().stream()
                                .anyMatch(item -> item instanceof ObjectNode entry
                                        && DECIDING_KEYS.stream().anyMatch(entry::has)));
    }
}
