package dev.manifestlint.feature.format;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.engine.input.cml.Component;
import dev.manifestlint.engine.input.cml.Components;
import dev.manifestlint.engine.input.cmx.LegacyComponents;
import dev.manifestlint.engine.input.include.Assembly;
import dev.manifestlint.engine.input.include.IncludeTree;
import dev.manifestlint.engine.input.include.IncludedFile;
import dev.manifestlint.engine.input.include.MergedRealm;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.engine.syntax.ArrayNode;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.NullNode;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.syntax.StringNode;
import dev.manifestlint.fact.include.Include;
import dev.manifestlint.finding.Place;
import dev.manifestlint.source.Format;
import dev.manifestlint.source.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A manifest with its includes merged. An include that could not be merged stays in its {@code include} list. */
public final class MergedManifest {
    /**
     * Something that the result lacks.
     *
     * @param fault false for an SDK shard that is not on disk, which is nobody's mistake
     */
    public record Gap(Span span, String message, boolean fault) {}

    private final IncludeTree tree;
    private final List<Gap> gaps = new ArrayList<>();
    private final Map<String, MergedValue> unmerged = new LinkedHashMap<>();
    private final @Nullable MergedValue root;

    /** Merges a target, which must be CML or CMX. The base of an assembled realm also gets that realm's shards. */
    public MergedManifest(Project project, Target target) {
        this(project, target, target.format() == Format.CML ? realmBasedOn(project, target.path()) : null);
    }

    /** Merges all the shards of an assembled realm. */
    public MergedManifest(Project project, MergedRealm realm) {
        this(project, new Target(realm.main(), Format.CML), realm);
    }

    private MergedManifest(Project project, Target target, @Nullable MergedRealm realm) {
        Component component = realm != null
                ? Components.assembled(project, target.path())
                : target.format() == Format.CML ? Components.get(project, target.path()) : null;
        tree = component != null
                ? component.tree()
                : LegacyComponents.get(project, target).tree();
        Document main = tree.main();
        Place obstacle = obstacleIn(main);
        if (obstacle != null) {
            gaps.add(new Gap(obstacle.span(), "cannot be merged: " + obstacle.label(), true));
            root = null;
            return;
        }
        ObjectNode empty = new ObjectNode(main.tree().span(), List.of());
        Merger merger = component != null ? new CmlMerger(empty, component) : new Merger(empty);
        inMergingOrder().forEach(file -> add(file, merger));
        if (merger instanceof CmlMerger cml) {
            cml.noteRepeats();
        }
        tree.faultyIncludes().forEach(this::leaveOut);
        if (realm != null && !realm.whole()) {
            String absent = Messages.allOf(
                    realm.absent().stream().map(project::relative).toList());
            gaps.add(new Gap(
                    main.opening(),
                    realm.absent().isEmpty()
                            ? "a bundle lists shards whose paths are computed, and those are not merged"
                            : "a bundle lists shards that are not on disk, and those are not merged: " + absent,
                    false));
        }
        merger.conflicts.forEach(conflict -> gaps.add(new Gap(conflict.span(), conflict.label(), true)));
        root = merger.root;
        if (!unmerged.isEmpty()) {
            MergedValue includes = MergedValue.container(new ArrayNode(empty.span(), List.of()));
            includes.items.addAll(unmerged.values());
            root.members.put("include", includes);
        }
        gaps.forEach(gap -> merger.root.note("INCOMPLETE: " + MergedValue.lineOf(gap.span()) + ": " + gap.message()));
    }

    private static @Nullable MergedRealm realmBasedOn(Project project, Path file) {
        MergedRealm realm = Assembly.realmOf(project, file);
        return realm != null && realm.hasBase() ? realm : null;
    }

    /** The main file comes first. Today's compiler then goes depth first, and that of 2021 by path. */
    private List<IncludedFile> inMergingOrder() {
        Comparator<IncludedFile> depthFirst = Comparator.comparing(MergedManifest::assemblyShardOf)
                .thenComparing(
                        file -> file.chain().stream().mapToInt(Span::start).toArray(), Arrays::compare);
        Comparator<IncludedFile> byPath = Comparator.comparing((IncludedFile file) -> file.includer() != null)
                .thenComparing(file -> file.file().path().split("/", -1), Arrays::compare);
        boolean today =
                tree.manifest().format() == Format.CML && tree.manifest().dialect() != Dialect.V2021;
        return tree.files().stream().sorted(today ? depthFirst : byPath).toList();
    }

    /** The path of the assembly shard that a file is, or is included by; empty if there is none. */
    private static String assemblyShardOf(IncludedFile file) {
        IncludedFile includer = file.includer();
        return includer == null ? "" : file.includedAt() == null ? file.file().path() : assemblyShardOf(includer);
    }

    /** A CMX shard may be a list of objects. */
    private List<Node> topsOf(Document document) {
        return tree.manifest().format() == Format.CMX ? document.tree().items() : List.of(document.tree());
    }

    private @Nullable Place obstacleIn(Document document) {
        Place obstacle = FormatBlockers.in(document, /* strict= */ false);
        return obstacle != null || topsOf(document).stream().allMatch(ObjectNode.class::isInstance)
                ? obstacle
                : new Place(document.opening(), "it is not an object");
    }

    private void add(IncludedFile file, Merger merger) {
        Place obstacle = obstacleIn(file.document());
        if (obstacle != null) {
            String why = obstacle.label() + " (" + obstacle.span() + ")";
            tree.includes().stream()
                    .filter(include -> include.span().equals(file.includedAt()))
                    .forEach(include -> leaveOut(include, why, true));
            if (file.includedAt() == null) {
                gaps.add(new Gap(obstacle.span(), "this assembly shard is not merged: " + obstacle.label(), true));
            }
            return;
        }
        for (Node top : topsOf(file.document())) {
            ObjectNode object = (ObjectNode) top;
            merger.add(object);
            Node list = object.get("include");
            boolean followed = top == file.document().root()
                    && list instanceof ArrayNode
                    && list.strings().size() == list.items().size();
            if (list != null && !(list instanceof NullNode) && !followed) {
                gaps.add(new Gap(
                        list.head(), "`include` is not merged in full: it is not a top-level list of strings", true));
            }
        }
    }

    private void leaveOut(Include include) {
        String why = switch (include.outcome()) {
            case CYCLE -> "it closes a cycle";
            case TOO_DEEP -> "includes nest more than " + Limits.INCLUDE_DEPTH + " deep";
            case NOT_A_MANIFEST -> "it is not a manifest";
            default ->
                include.wellKnown()
                        ? "it is an SDK shard that is not on disk; name its folder with --include-path"
                        : "it was not found"
                                + (include.nearName() == null ? "" : "; did you mean `" + include.nearName() + "`?");
        };
        leaveOut(include, why, !include.wellKnown());
    }

    private void leaveOut(Include include, String why, boolean fault) {
        gaps.add(new Gap(include.span(), Messages.format("`{}` is not merged: {}", include.path(), why), fault));
        unmerged.putIfAbsent(
                include.path(), MergedValue.whole(new StringNode(include.span(), include.path()), include.span()));
    }

    public List<Gap> gaps() {
        return List.copyOf(gaps);
    }

    /** The merged manifest, with comments that say where each entry came from. Empty if the main file is unreadable. */
    public String json5() {
        return print(CmlStyle.MERGED);
    }

    /** The same values as plain JSON. */
    public String json() {
        return print(Style.JSON);
    }

    private String print(Style style) {
        if (root == null) {
            return "";
        }
        Document document = ManifestFormatter.parse(tree.main().file(), MergedText.of(root, style.isJson5()));
        return new Printer(new CommentedTree(document), style).text();
    }
}
