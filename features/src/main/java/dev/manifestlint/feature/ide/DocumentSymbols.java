package dev.manifestlint.feature.ide;

import dev.manifestlint.engine.syntax.ArrayNode;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.syntax.Member;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.syntax.StringNode;
import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * A symbol in a file's outline: a top-level key, or one of the entries under it.
 *
 * @param detail the kind of entry; empty for a key
 * @param head the part of {@code span} that holds the symbol's name
 */
public record DocumentSymbols(String name, String detail, Span span, Span head, List<DocumentSymbols> parts) {
    private static final List<String> NAMING_KEYS = Stream.concat(
                    Stream.of("name", "destination"),
                    Arrays.stream(CapabilityType.values()).map(CapabilityType::key))
            .toList();

    public static List<DocumentSymbols> of(Document document) {
        return partsOf(document.tree(), 2);
    }

    private static List<DocumentSymbols> partsOf(Node value, int depth) {
        List<DocumentSymbols> parts = new ArrayList<>();
        if (value instanceof ObjectNode object && depth > 0) {
            for (Member member : object.members()) {
                parts.add(new DocumentSymbols(
                        member.key(), "", member.span(), member.keySpan(), partsOf(member.value(), depth - 1)));
            }
        } else if (value instanceof ArrayNode array) {
            array.items().forEach(item -> addEntry(item, parts));
        }
        parts.removeIf(part -> part.name().isBlank());
        return parts;
    }

    private static void addEntry(Node item, List<DocumentSymbols> parts) {
        if (item instanceof StringNode string) {
            parts.add(new DocumentSymbols(string.value(), "item", string.span(), string.span(), List.of()));
        } else if (item instanceof ObjectNode entry) {
            String key = NAMING_KEYS.stream().filter(entry::has).findFirst().orElse("");
            List<StringNode> names = entry.stringsOf(key);
            for (StringNode name : names) {
                parts.add(new DocumentSymbols(
                        name.value(), key, names.size() == 1 ? entry.span() : name.span(), name.span(), List.of()));
            }
        }
    }
}
