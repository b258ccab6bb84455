package dev.manifestlint.engine.input.cml;

import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.syntax.StringNode;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Entry;
import dev.manifestlint.fact.cml.Reference;
import dev.manifestlint.fact.cml.Unseen;
import dev.manifestlint.fact.cml.UnseenFacets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/** The facts of one merged manifest, as they are gathered. */
final class Facts {
    final Manifest manifest;
    final List<Part> parts;
    final List<Object> all = new ArrayList<>();
    private final Set<List<Object>> hidden = new HashSet<>();
    private int order;

    Facts(Manifest manifest, List<Part> parts) {
        this.manifest = manifest;
        this.parts = parts;
    }

    void add(Object fact) {
        all.add(fact);
    }

    int nextOrder() {
        return order++;
    }

    /** Records that a part may hold these names unseen, or anything if none is given. */
    void hide(Unseen.Part part, String... names) {
        if (hidden.add(List.of(part, List.of(names)))) {
            add(new Unseen(manifest, part, Set.copyOf(List.of(names))));
        }
    }

    void hideEverything() {
        for (Unseen.Part part : Unseen.Part.values()) {
            hide(part);
        }
        hideFacets();
    }

    void hideFacets() {
        if (hidden.add(List.of("facets"))) {
            add(new UnseenFacets(manifest));
        }
    }

    /** The entries of a top-level list, from every file. Whatever is too malformed to read hides the part. */
    void forEachEntry(String section, Unseen.Part hiding, BiConsumer<Part, ObjectNode> action) {
        for (Part part : parts) {
            if (part.root().isInvalid(section)) {
                hide(hiding);
            }
            for (ObjectNode entry : part.entries(section)) {
                action.accept(part, entry);
            }
        }
    }

    /** An item for each usable name under a key. */
    List<Item> itemsOf(Part part, ObjectNode node, Entry entry, String nameKey, Unseen.Part hiding) {
        List<Item> items = new ArrayList<>();
        if (!node.has(nameKey)) {
            hide(hiding);
        }
        for (Node name : node.itemsOf(nameKey)) {
            String written = name instanceof StringNode ? "" : name.span().text();
            if (name instanceof StringNode string) {
                items.add(new Item(part, node, entry, nameKey, string));
            } else if (written.startsWith("\"") || written.startsWith("'")) {
                hide(hiding, written.substring(1, written.length() - 1));
            } else {
                hide(hiding);
            }
        }
        return items;
    }

    List<Item> merged(String section, List<Item> items) {
        return new Merge(manifest, all).survivors(section, items);
    }

    /** The references under a key: an unknown one for each that is invalid, or if the key is absent. */
    static List<Reference> references(ObjectNode node, String key) {
        List<Reference> references = new ArrayList<>(1);
        for (Node item : node.itemsOf(key)) {
            references.add(
                    item instanceof StringNode text
                            ? Reference.parse(text.value(), text.span())
                            : Reference.unknown(item.span()));
        }
        return references.isEmpty() ? List.of(Reference.unknown(node.head())) : references;
    }

    /** The name after any {@code as}; empty if that is invalid or applies to several names. */
    static String targetName(Entry entry, String name) {
        return !entry.has("as") ? name : entry.nameCount() > 1 ? "" : entry.text("as");
    }
}
