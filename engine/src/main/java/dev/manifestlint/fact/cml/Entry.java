package dev.manifestlint.fact.cml;

import dev.manifestlint.engine.syntax.ArrayNode;
import dev.manifestlint.engine.syntax.Member;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.syntax.StringNode;
import dev.manifestlint.source.SourceFile;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The object that a fact was written as. One entry can give many facts; identity is equality. */
public final class Entry {
    private final ObjectNode node;
    private final String nameKey;

    public Entry(ObjectNode node, String nameKey) {
        this.node = node;
        this.nameKey = nameKey;
    }

    public Span span() {
        return node.span();
    }

    /** The opening brace. */
    public Span head() {
        return node.head();
    }

    public SourceFile file() {
        return node.span().file();
    }

    /** How many capabilities it names. */
    public int nameCount() {
        return count(nameKey);
    }

    /** Every field but the names and targets, in a form that is equal where they are. */
    public String options() {
        List<Member> others = new ArrayList<>(node.members());
        others.removeIf(member -> member.key().equals(nameKey) || member.key().equals("to"));
        return new ObjectNode(node.span(), others).canonical();
    }

    /** Whether it is in the same file as another entry and has the same {@link #options}. */
    public boolean repeats(Entry earlier) {
        return file() == earlier.file() && options().equals(earlier.options());
    }

    /** Whether the key's value is, or holds, a string. */
    public boolean lists(String key, String item) {
        return node.stringsOf(key).stream().anyMatch(string -> string.value().equals(item));
    }

    /** The key's value in a form that is equal for equal values; empty if it is absent. */
    public String canonical(String key) {
        Node value = node.get(key);
        return value == null ? "" : value.canonical();
    }

    /** Whether the key is written, even with a value that has been reported as wrong. */
    public boolean has(String key) {
        return node.has(key);
    }

    /** Whether the key is written with a usable value. */
    public boolean hasValid(String key) {
        return node.has(key) && !node.isInvalid(key);
    }

    /** Whether the key's value has been reported as wrong, so that what was meant is unknown. */
    public boolean isInvalid(String key) {
        return node.isInvalid(key);
    }

    public boolean isArray(String key) {
        return node.get(key) instanceof ArrayNode;
    }

    /** How many values the key has: none if it is absent, and one if it is not an array. */
    public int count(String key) {
        return node.itemsOf(key).size();
    }

    /** The key's value if that is a string, else the empty string. */
    public String text(String key) {
        String text = node.text(key);
        return text == null ? "" : text;
    }

    /** The key's value, or the opening brace if it is absent. */
    public Span valueSpan(String key) {
        Node value = node.get(key);
        return value == null ? head() : value.span();
    }

    /** The key itself, or the opening brace if it is absent. */
    public Span keySpan(String key) {
        Member member = node.member(key);
        return member == null ? head() : member.keySpan();
    }

    /** Whether another entry's {@code filter} has every key of this one's, with at least the same values. */
    public boolean filterFitsUnder(Entry above) {
        if (!(node.get("filter") instanceof ObjectNode own) || above.isInvalid("filter")) {
            return true;
        }
        return above.node.get("filter") instanceof ObjectNode wider
                && own.members().stream()
                        .allMatch(member -> wider.has(member.key())
                                && valuesOf(wider, member.key()).containsAll(valuesOf(own, member.key())));
    }

    private static Set<String> valuesOf(ObjectNode filter, String key) {
        return filter.stringsOf(key).stream().map(StringNode::value).collect(Collectors.toSet());
    }
}
