package dev.manifestlint.feature.ide;

import dev.manifestlint.engine.base.Trivia;
import dev.manifestlint.engine.input.cml.Components;
import dev.manifestlint.engine.input.include.Includers;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.syntax.Member;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.syntax.StringNode;
import dev.manifestlint.source.Format;
import dev.manifestlint.source.Span;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Every occurrence of the name of one child, collection or environment. If a shard has the name, the search extends to
 * all the manifests that include the shard.
 *
 * @param declarations the spans of the bare name, without quotes, where it is declared
 * @param references the spans of the bare name, without quotes or {@code #}, where it is referred to
 * @param documents every file of the manifests that have the name
 */
record LocalNames(List<Span> declarations, List<Span> references, List<Document> documents) {
    private static final List<String> DECLARING = List.of("children", "collections", "environments");
    private static final List<String> ROUTING = List.of("capabilities", "use", "offer", "expose");
    private static final List<String> REFERRING = List.of("from", "to", "scope", "environment");

    /** The name that is declared or referred to at a cursor, or null. */
    static @Nullable String at(Cursor cursor) {
        boolean declares = DECLARING.contains(cursor.section())
                && cursor.keys().size() == 2
                && cursor.key().equals("name");
        return declares ? cursor.text() : referredToAt(cursor);
    }

    static @Nullable String referredToAt(Cursor cursor) {
        boolean structured = DECLARING.contains(cursor.section()) || ROUTING.contains(cursor.section());
        return structured ? nameIn(cursor.key(), cursor.text()) : null;
    }

    /**
     * The name that a value refers to, or null. An environment may lack its {@code #}, as in Fuchsia's documentation.
     */
    private static @Nullable String nameIn(String key, String value) {
        if (!REFERRING.contains(key) || !(value.startsWith("#") || key.equals("environment"))) {
            return null;
        }
        return value.substring(
                value.startsWith("#") ? 1 : 0, value.contains("/") ? value.indexOf('/') : value.length());
    }

    static LocalNames around(Project project, Path file, String name) {
        LocalNames found = new LocalNames(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        Set<Path> read = new HashSet<>();
        for (Deque<Path> pending = new ArrayDeque<>(List.of(file)); !pending.isEmpty(); ) {
            Set<Path> manifests = new TreeSet<>(Includers.of(project, Format.CML, List.of(pending.getFirst())));
            manifests.add(pending.remove());
            for (Path manifest : manifests) {
                for (Path member : Components.INCLUDES.membersOf(project, manifest)) {
                    if (read.add(member) && found.read(project.document(member), name)) {
                        pending.add(member);
                    }
                }
            }
        }
        return found;
    }

    /** Whether any of the files declares a name. Capabilities that share the namespace count too. */
    boolean declares(String name) {
        for (Document document : documents) {
            for (String section :
                    Stream.concat(DECLARING.stream(), Stream.of("capabilities")).toList()) {
                for (ObjectNode entry : entriesOf(document, section)) {
                    if (Stream.of("name", "storage", "runner", "resolver", "dictionary")
                            .anyMatch(key -> name.equals(entry.text(key)))) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private static List<ObjectNode> entriesOf(Document document, String section) {
        return document.tree() instanceof ObjectNode root
                ? root.itemsOf(section).stream()
                        .filter(ObjectNode.class::isInstance)
                        .map(ObjectNode.class::cast)
                        .toList()
                : List.of();
    }

    /** Collects the name's occurrences in a file, and returns whether there are any. */
    private boolean read(Document document, String name) {
        int known = declarations.size() + references.size();
        documents.add(document);
        for (String section :
                Stream.concat(DECLARING.stream(), ROUTING.stream()).toList()) {
            for (ObjectNode entry : entriesOf(document, section)) {
                if (DECLARING.contains(section)
                        && entry.get("name") instanceof StringNode own
                        && own.value().equals(name)) {
                    declarations.add(spanOf(own.span()));
                }
                readReferences(entry, name);
                for (String list : List.of("runners", "resolvers", "debug")) {
                    entry.itemsOf(list).forEach(registration -> readReferences(registration, name));
                }
            }
        }
        return declarations.size() + references.size() > known;
    }

    private void readReferences(Node entry, String name) {
        for (Member member : entry instanceof ObjectNode object ? object.members() : List.<Member>of()) {
            for (StringNode value : member.value().strings()) {
                if (name.equals(nameIn(member.key(), value.value()))) {
                    references.add(spanOf(value.span()));
                }
            }
        }
    }

    /**
     * The span of the name inside a string literal, without quotes, {@code #} or dictionary path. It allows for
     * escapes.
     */
    static Span spanOf(Span string) {
        String text = string.text();
        int start = Trivia.isQuote(text.charAt(0)) ? 1 : 0;
        for (String hash : List.of("#", "\\u0023", "\\x23", "\\#")) {
            if (text.startsWith(hash, start)) {
                start += hash.length();
                break;
            }
        }
        int end = start;
        while (end < text.length() && "/\"'".indexOf(text.charAt(end)) < 0 && !text.startsWith("\\/", end)) {
            end++;
        }
        return string.file().span(string.start() + start, string.start() + end);
    }
}
