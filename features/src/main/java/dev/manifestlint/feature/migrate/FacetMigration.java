package dev.manifestlint.feature.migrate;

import static dev.manifestlint.feature.migrate.CmlDraft.quote;

import dev.manifestlint.engine.base.Tables;
import dev.manifestlint.engine.platform.Row;
import dev.manifestlint.engine.platform.Table;
import dev.manifestlint.engine.syntax.ArrayNode;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.NullNode;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.syntax.StringNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Carries facets over, and turns those of the old test runner into children and uses. */
final class FacetMigration {
    private final CmlDraft draft;
    private final SandboxMigration sandbox;
    /** Protocol to the child that provides it. */
    private final Map<String, String> injected = new TreeMap<>();

    private final Map<String, String> childByUrl = new LinkedHashMap<>();
    private final Tree facets = new Tree();

    /** The merged facets: objects, and leaves with one value from each file that has them. */
    private static final class Tree {
        final Map<String, Tree> members = new LinkedHashMap<>();
        final List<Node> values = new ArrayList<>();

        void merge(Node value) {
            if (value instanceof ObjectNode object) {
                object.members()
                        .forEach(member -> members.computeIfAbsent(member.key(), unused -> new Tree())
                                .merge(member.value()));
            } else {
                values.add(value);
            }
        }
    }

    FacetMigration(CmlDraft draft, SandboxMigration sandbox) {
        this.draft = draft;
        this.sandbox = sandbox;
    }

    /** Returns the injected protocols, each with its child. */
    Map<String, String> migrate(List<ObjectNode> roots) {
        roots.stream()
                .map(root -> root.get("facets"))
                .filter(ObjectNode.class::isInstance)
                .forEach(facets::merge);
        Table.FACET_MIGRATIONS.rows().forEach(this::follow);
        facets.members.forEach((key, tree) -> draft.add("facets", quote(key) + ": " + textOf(tree, key), ""));
        return injected;
    }

    private void follow(Row recipe) {
        List<String> path = Tables.words(recipe.name());
        Tree facet = facets.members.get(path.get(0));
        if (facet == null) {
            return;
        }
        String key = path.get(1);
        Tree old = facet.members.remove(key);
        if (old != null) {
            if (recipe.text("becomes").equals("children")) {
                old.members.forEach((protocol, provider) -> inject(key, protocol, provider));
                old.values.forEach(
                        value -> draft.block(key, key + " is not an object: " + CmlDraft.inert(value.canonical())));
            } else {
                old.values.forEach(list -> list.strings().forEach(name -> sandbox.addService(name.value())));
            }
            for (String setting : recipe.lines("sets")) {
                List<String> words = Tables.words(setting);
                old.values.forEach(value -> facet.members
                        .computeIfAbsent(words.get(0), unused -> new Tree())
                        .merge(new StringNode(value.span(), words.get(1))));
            }
            recipe.lines("remark").forEach(draft::remark);
        }
        if (facet.members.isEmpty() && facet.values.isEmpty()) {
            facets.members.remove(path.get(0));
        }
    }

    private void inject(String key, String protocol, Tree provider) {
        List<String> command = provider.values.stream()
                .flatMap(value -> value.strings().stream())
                .map(StringNode::value)
                .toList();
        String url = command.isEmpty() ? "" : command.get(0);
        String stem = Migration.stemOf(url);
        if (!url.matches("fuchsia-pkg://[a-z0-9.-]+/[a-z0-9_.-]+#meta/\\w[\\w.-]*\\.cmx")
                || !SandboxMigration.isName(stem + "_000")) {
            draft.block(
                    key,
                    "The provider of the injected service " + quote(protocol) + ", " + quote(url)
                            + ", cannot be made a child.");
            return;
        }
        String lower = stem.toLowerCase(Locale.ROOT);
        String child =
                childByUrl.getOrDefault(url, childByUrl.containsValue(lower) ? lower + "_" + childByUrl.size() : lower);
        childByUrl.put(url, child);
        injected.put(protocol, child);
        draft.add(
                "children",
                "{ name: " + quote(child) + ", url: " + quote(url.substring(0, url.length() - 1)) + " }",
                "");
        String arguments = command.size() > 1
                ? " Its arguments, "
                        + CmlDraft.inert(command.subList(1, command.size()).toString())
                        + ", belong in its own manifest."
                : "";
        draft.block(
                key,
                "The child " + child + " must be migrated too, expose " + quote(protocol)
                        + ", and be offered what it uses." + arguments);
    }

    private String textOf(Tree tree, String path) {
        if (tree.values.isEmpty()) {
            String members = tree.members.entrySet().stream()
                    .map(member -> "\n" + quote(member.getKey()) + ": "
                            + textOf(member.getValue(), path + "." + member.getKey()) + ",")
                    .collect(Collectors.joining());
            return members.isEmpty() ? "{}" : CmlDraft.indented("{" + members) + "\n}";
        }
        Node first = tree.values.get(0);
        if (!(first instanceof ArrayNode)) {
            return first instanceof NullNode ? "null" : quote(asString(first, path));
        }
        List<Node> items =
                tree.values.stream().flatMap(value -> value.items().stream()).toList();
        if (!items.isEmpty() && items.stream().allMatch(ObjectNode.class::isInstance)) {
            StringBuilder objects = new StringBuilder("[");
            for (Node item : items) {
                Tree object = new Tree();
                object.merge(item);
                objects.append('\n').append(textOf(object, path)).append(',');
            }
            return CmlDraft.indented(objects.toString()) + "\n]";
        }
        return CmlDraft.list(items.stream().map(item -> asString(item, path)).toList());
    }

    private String asString(Node value, String path) {
        if (value instanceof StringNode string) {
            return string.value();
        }
        draft.remark("The facet " + quote(path) + " had " + value.kind()
                + ", which is now a string: CML facets hold no other values.");
        return value.span().text();
    }
}
