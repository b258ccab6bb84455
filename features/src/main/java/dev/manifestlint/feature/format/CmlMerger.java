package dev.manifestlint.feature.format;

import dev.manifestlint.dialect.Compilers;
import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.base.Tables;
import dev.manifestlint.engine.input.cml.Component;
import dev.manifestlint.engine.syntax.ArrayNode;
import dev.manifestlint.engine.syntax.Member;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.NodePath;
import dev.manifestlint.engine.syntax.NullNode;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.syntax.StringNode;
import dev.manifestlint.fact.cml.Availability;
import dev.manifestlint.fact.cml.MergedRepeat;
import dev.manifestlint.fact.cml.Setting;
import dev.manifestlint.source.SourceFile;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Merges CML files. The CML reader's facts say which entries are duplicates and which lists are concatenated, so the
 * result agrees with what the rules see.
 */
final class CmlMerger extends Merger {
    private static final List<String> LISTS =
            Tables.words("children collections environments capabilities use offer expose");
    private static final String ENVIRONMENTS = "environments";

    private final Dialect dialect;
    private final Set<Span> appendable = new HashSet<>();

    /** Maps each name that is dropped as a duplicate to the name that replaces it, which may itself be replaced. */
    private final Map<Span, Span> replacements = new HashMap<>();

    /** The names of environments that are declared more than once, with different content, and are merged into one. */
    private final Set<Span> joined = new HashSet<>();

    private final Map<Span, MergedValue> entriesByName = new HashMap<>();
    private final List<StringNode> dropped = new ArrayList<>();

    CmlMerger(ObjectNode main, Component component) {
        super(main);
        dialect = component.manifest().dialect();
        for (Setting setting : component.all(Setting.class)) {
            if (setting.appendable()) {
                appendable.add(setting.span());
            }
        }
        Map<SourceFile, Node> roots = new HashMap<>();
        component
                .tree()
                .files()
                .forEach(file -> roots.put(file.file(), file.document().tree()));
        for (MergedRepeat repeat : component.all(MergedRepeat.class)) {
            if (!dialect.refuses(repeat.refusedBy())) {
                recordRepeat(repeat, roots);
            }
        }
    }

    private void recordRepeat(MergedRepeat repeat, Map<SourceFile, Node> roots) {
        List<NodePath.Step> later =
                NodePath.to(roots.get(repeat.span().file()), repeat.span().start());
        List<NodePath.Step> earlier =
                NodePath.to(roots.get(repeat.first().file()), repeat.first().start());
        Member section = later.get(1).member();
        if (section != null && section.key().equals(ENVIRONMENTS) && repeat.refusedBy() == Compilers.ONLY_2021) {
            joined.addAll(List.of(repeat.span(), repeat.first()));
        }
        if (availabilityAt(earlier).isWeakerThan(availabilityAt(later))) {
            replacements.put(repeat.first(), repeat.span());
        } else {
            replacements.put(repeat.span(), repeat.first());
        }
    }

    private static Availability availabilityAt(List<NodePath.Step> path) {
        String written = path.get(2).node() instanceof ObjectNode entry ? entry.text("availability") : null;
        return Arrays.stream(Availability.values())
                .filter(availability -> availability.toString().equals(written))
                .findFirst()
                .orElse(Availability.REQUIRED);
    }

    @Override
    void addSection(Member section) {
        if (LISTS.contains(section.key()) && section.value() instanceof ArrayNode entries) {
            put(
                    root,
                    List.of(),
                    new Member(section.key(), section.keySpan(), new ArrayNode(entries.span(), List.of())));
            MergedValue list = Objects.requireNonNull(root.members.get(section.key()));
            entries.items().forEach(entry -> addEntry(list, entry));
        } else if (!(section.value() instanceof NullNode)) {
            super.addSection(section);
        }
    }

    @Override
    Treatment treatmentOf(List<String> path, Node value) {
        if (LISTS.contains(path.get(0))) {
            return value instanceof ArrayNode ? Treatment.APPEND : Treatment.AGREE;
        } else if (value instanceof ObjectNode) {
            return path.get(0).equals("config") && path.size() > 1 ? Treatment.AGREE : Treatment.JOIN;
        } else if (dialect == Dialect.V2021) {
            return Treatment.ONCE;
        }
        return appendable.contains(value.span()) ? Treatment.APPEND : Treatment.AGREE;
    }

    private void addEntry(MergedValue list, Node entry) {
        if (!(entry instanceof ObjectNode object)) {
            list.items.add(MergedValue.whole(entry, entry.span()));
            return;
        }
        StringNode name = object.string("name");
        if (name != null && joined.contains(name.span())) {
            joinEnvironment(list, object, finalReplacementOf(name.span()));
            return;
        }
        List<Member> members = new ArrayList<>();
        for (Member member : MergedValue.membersOf(object)) {
            Node value = withoutRepeats(member.value());
            if (value == null) {
                return;
            }
            members.add(new Member(member.key(), member.keySpan(), value));
        }
        MergedValue merged = MergedValue.whole(new ObjectNode(object.span(), members), object.span());
        list.items.add(merged);
        members.forEach(member -> member.value().strings().forEach(each -> entriesByName.put(each.span(), merged)));
    }

    /** The value without its dropped names. Null if all of its names are dropped. */
    private @Nullable Node withoutRepeats(Node value) {
        List<Node> kept = new ArrayList<>();
        for (Node item : value.items()) {
            if (item instanceof StringNode name && replacements.containsKey(name.span())) {
                dropped.add(name);
            } else {
                kept.add(item);
            }
        }
        if (kept.size() == value.items().size()) {
            return value;
        }
        return kept.isEmpty() ? null : new ArrayNode(value.span(), kept);
    }

    private void joinEnvironment(MergedValue list, ObjectNode environment, Span survivor) {
        MergedValue merged = entriesByName.computeIfAbsent(survivor, unused -> {
            list.items.add(MergedValue.container(environment));
            return list.items.get(list.items.size() - 1);
        });
        merged.note((merged.notes.isEmpty() ? "from " : "joined with ") + MergedValue.lineOf(environment.span()));
        for (Member member : MergedValue.membersOf(environment)) {
            if (!(member.value() instanceof NullNode)) {
                put(merged, List.of(ENVIRONMENTS), member);
            }
        }
    }

    private Span finalReplacementOf(Span name) {
        Span survivor = name;
        for (Span next = replacements.get(name); next != null; next = replacements.get(next)) {
            survivor = next;
        }
        return survivor;
    }

    /**
     * Notes on each kept entry where its duplicates were. Call it after the last file, which may still replace a name.
     */
    void noteRepeats() {
        for (StringNode name : dropped) {
            MergedValue entry = entriesByName.get(finalReplacementOf(name.span()));
            if (entry != null) {
                entry.note(name.value() + " is also in " + MergedValue.lineOf(name.span()));
            }
        }
    }
}
