package dev.manifestlint.feature.format;

import dev.manifestlint.engine.syntax.Member;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A value of a merged manifest: one that was taken whole, or a container that several files may add to. */
final class MergedValue {
    /** The value, if it was taken whole. For a container, the node from the first file that has it. */
    final Node node;

    final boolean whole;
    final Map<String, MergedValue> members = new LinkedHashMap<>();
    final List<MergedValue> items = new ArrayList<>();

    /** The lines of the comment that is printed with the value. */
    final List<String> notes = new ArrayList<>();

    private MergedValue(Node node, boolean whole) {
        this.node = node;
        this.whole = whole;
    }

    static MergedValue whole(Node node, Span origin) {
        return new MergedValue(node, true).note("from " + lineOf(origin));
    }

    static MergedValue container(Node node) {
        return new MergedValue(node, false);
    }

    MergedValue note(String note) {
        notes.add(note);
        return this;
    }

    static String lineOf(Span span) {
        return span.file().path() + ":" + span.line();
    }

    /** An object's members, with only the last of a repeated key. */
    static Collection<Member> membersOf(ObjectNode object) {
        Map<String, Member> members = new LinkedHashMap<>();
        object.members().forEach(member -> members.put(member.key(), member));
        return members.values();
    }
}
