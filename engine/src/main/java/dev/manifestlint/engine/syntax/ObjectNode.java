package dev.manifestlint.engine.syntax;

import dev.manifestlint.engine.base.FactLists;
import dev.manifestlint.source.Span;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An object, with repeated keys kept. Look-ups find the last of them. */
public record ObjectNode(Span span, List<Member> members) implements Node {
    /** A copy with other members, or this object itself if the members are the same instances. */
    public ObjectNode with(List<Member> others) {
        return FactLists.areIdentical(members, others) ? this : new ObjectNode(span, others);
    }

    public @Nullable Member member(String key) {
        for (int i = members.size() - 1; i >= 0; i--) {
            if (members.get(i).key().equals(key)) {
                return members.get(i);
            }
        }
        return null;
    }

    public boolean has(String key) {
        return member(key) != null;
    }

    public @Nullable Node get(String key) {
        Member member = member(key);
        return member == null ? null : member.value();
    }

    /** The key's value if it is a string. */
    public @Nullable StringNode string(String key) {
        return get(key) instanceof StringNode string ? string : null;
    }

    /** The key's text if it is a string. */
    public @Nullable String text(String key) {
        return get(key) instanceof StringNode string ? string.value() : null;
    }

    /** The items of the key's value; none if the key is absent. */
    public List<Node> itemsOf(String key) {
        Node value = get(key);
        return value == null ? List.of() : value.items();
    }

    /** The strings in the key's value; none if the key is absent. */
    public List<StringNode> stringsOf(String key) {
        Node value = get(key);
        return value == null ? List.of() : value.strings();
    }

    /** Whether the key's value, or one of its items, has been reported as invalid. */
    public boolean isInvalid(String key) {
        for (Node item : itemsOf(key)) {
            if (item instanceof InvalidNode) {
                return true;
            }
        }
        return false;
    }

    @Override
    public String kind() {
        return "an object";
    }

    @Override
    public Span head() {
        return span.file().span(span.start(), span.start() + 1);
    }

    @Override
    public String canonical() {
        Map<String, String> sorted = new TreeMap<>();
        for (Member member : members) {
            sorted.put(member.key(), member.value().canonical());
        }
        return sorted.toString();
    }
}
