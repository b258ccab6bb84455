package dev.manifestlint.feature.format;

import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.engine.syntax.ArrayNode;
import dev.manifestlint.engine.syntax.Member;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.finding.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Merges the files of a manifest one by one. This class has the rules of CMX, and {@link CmlMerger} overrides them. */
class Merger {
    /** What happens to two values under one key. */
    enum Treatment {
        /** Two objects are merged key by key. */
        JOIN,
        /** The items of two lists are put together. */
        APPEND,
        /** Like {@link #APPEND}, but items that are already present are skipped. */
        APPEND_NEW,
        /** The two values must be equal. */
        AGREE,
        /** A second value is a conflict, even if it is equal. */
        ONCE
    }

    final MergedValue root;

    /** The values that could not be merged, and so are left out. */
    final List<Place> conflicts = new ArrayList<>();

    Merger(ObjectNode main) {
        root = MergedValue.container(main);
    }

    void add(ObjectNode file) {
        for (Member member : MergedValue.membersOf(file)) {
            if (!member.key().equals("include")) {
                addSection(member);
            }
        }
    }

    void addSection(Member section) {
        put(root, List.of(), section);
    }

    Treatment treatmentOf(List<String> path, Node value) {
        if (value instanceof ObjectNode) {
            return Treatment.JOIN;
        }
        return value instanceof ArrayNode ? Treatment.APPEND_NEW : Treatment.ONCE;
    }

    final void put(MergedValue object, List<String> above, Member member) {
        List<String> path =
                Stream.concat(above.stream(), Stream.of(member.key())).toList();
        Node value = member.value();
        Treatment treatment = treatmentOf(path, value);
        boolean whole = treatment == Treatment.AGREE || treatment == Treatment.ONCE;
        MergedValue earlier = object.members.get(member.key());
        MergedValue merged = object.members.computeIfAbsent(
                member.key(), key -> whole ? MergedValue.whole(value, member.keySpan()) : MergedValue.container(value));
        if (merged.whole != whole || !merged.node.kind().equals(value.kind())) {
            refuse(merged, path, member);
        } else if (whole && earlier != null) {
            if (treatment == Treatment.AGREE && earlier.node.canonical().equals(value.canonical())) {
                earlier.note("also in " + MergedValue.lineOf(member.keySpan()));
            } else {
                refuse(earlier, path, member);
            }
        } else if (!whole && value instanceof ObjectNode nested) {
            MergedValue.membersOf(nested).forEach(each -> put(merged, path, each));
        } else if (!whole) {
            append(merged, value.items(), treatment == Treatment.APPEND_NEW && earlier != null);
        }
    }

    private static void append(MergedValue list, List<Node> items, boolean onlyNew) {
        Map<String, MergedValue> known = new HashMap<>();
        list.items.forEach(item -> known.putIfAbsent(item.node.canonical(), item));
        for (Node item : items) {
            MergedValue merged = MergedValue.whole(item, item.span());
            MergedValue equal = onlyNew ? known.putIfAbsent(item.canonical(), merged) : null;
            if (equal == null) {
                list.items.add(merged);
            } else {
                equal.note("also in " + MergedValue.lineOf(item.span()));
            }
        }
    }

    private void refuse(MergedValue kept, List<String> path, Member member) {
        kept.note("CONFLICT: also set in " + MergedValue.lineOf(member.keySpan()));
        conflicts.add(new Place(
                member.keySpan(),
                Messages.format(
                        "`{}` is left out: it conflicts with {}",
                        String.join(".", path),
                        MergedValue.lineOf(kept.node.span()))));
    }
}
