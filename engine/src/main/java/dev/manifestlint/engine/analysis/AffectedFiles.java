package dev.manifestlint.engine.analysis;

import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.engine.base.Trivia;
import dev.manifestlint.engine.input.cml.SiblingCmxFacts;
import dev.manifestlint.engine.input.fidl.LocallyProvidedNames;
import dev.manifestlint.engine.input.include.Fragments;
import dev.manifestlint.engine.input.include.Includers;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Selection;
import dev.manifestlint.engine.project.Settings;
import dev.manifestlint.engine.project.SupportFiles;
import dev.manifestlint.engine.syntax.ArrayNode;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.syntax.Member;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.vfs.FileTree;
import dev.manifestlint.engine.vfs.SourceLoader;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** Narrows a check to the files in which the changes since some revisions could have made a new finding. */
public final class AffectedFiles {
    /** What other manifests go by even where no route or include leads through this one. */
    private static final Set<String> FAR_REACHING_KEYS =
            Set.of("include", "children", "capabilities", "facets", "as", "runner");

    private final Snapshot now;
    private final Set<Path> edited = new TreeSet<>();

    private AffectedFiles(Snapshot now) {
        this.now = now;
    }

    /** Some of the files under {@code paths}, or if that cannot be told for sure, {@code paths} as they are. */
    public static List<Path> within(List<Path> paths, Snapshot now, List<BaseRevision> pasts) {
        Settings settings = now.settings();
        AffectedFiles fallout = new AffectedFiles(now);
        if (!settings.restrictions().isEmpty()
                || settings.buildDirectory() != null
                || settings.packageManifest() != null
                || settings.forcedFormat() != null
                || !pasts.stream().allMatch(fallout::takes)) {
            return paths;
        }
        if (fallout.edited.isEmpty()
                && paths.stream()
                        .allMatch(path ->
                                now.tree().has(settings.workingDirectory().resolve(path)))) {
            return List.of();
        }
        Selection whole = Selection.of(paths, now.project());
        Set<Path> manifests = new HashSet<>(whole.paths(Format.CML, Format.CMX));
        if (!whole.folders().equals(whole.named()) || !manifests.containsAll(fallout.edited)) {
            return paths;
        }
        Set<Path> reached = new TreeSet<>(fallout.edited);
        for (Path path : fallout.edited) {
            Path twin = Format.byName(path) == Format.CMX ? SiblingCmxFacts.twinOf(path) : null;
            if (twin != null && manifests.contains(twin)) {
                reached.add(twin);
            }
        }
        return List.copyOf(reached);
    }

    /** Whether each difference is either nothing to the linter, or an edit whose effects a check of that file finds. */
    private boolean takes(BaseRevision past) {
        for (Path path : past.differences()) {
            Format format = Format.byName(path);
            if ((format == Format.CML || format == Format.CMX) && isLocalEdit(path, past)) {
                edited.add(path);
            } else if (format != null
                    || SupportFiles.includes(path)
                    || mayBeIncluded(path, now.tree())
                    || mayBeIncluded(path, past.snapshot().tree())) {
                return false;
            }
        }
        return past.snapshot().settings().equals(now.settings());
    }

    private boolean isLocalEdit(Path path, BaseRevision past) {
        Project project = now.project();
        Document before = past.snapshot().project().document(path);
        Document after = project.document(path);
        return before.whole()
                && after.whole()
                && !Fragments.isNamedLikeShard(path)
                && farReaching(before.tree()).equals(farReaching(after.tree()))
                && LocallyProvidedNames.in(past.snapshot().project(), path)
                        .equals(LocallyProvidedNames.in(project, path))
                && Includers.of(project, Objects.requireNonNull(Format.byName(path)), List.of(path))
                        .isEmpty();
    }

    private static List<String> farReaching(Node node) {
        List<String> values = new ArrayList<>();
        if (node instanceof ObjectNode object) {
            for (Member member : object.members()) {
                values.addAll(
                        FAR_REACHING_KEYS.contains(member.key())
                                ? List.of(member.key(), member.value().canonical())
                                : farReaching(member.value()));
            }
        } else if (node instanceof ArrayNode array) {
            array.items().forEach(item -> values.addAll(farReaching(item)));
        }
        return values;
    }

    /** A shard, configuration or baseline may have any name, but it starts as JSON does. A link may lead anywhere. */
    private static boolean mayBeIncluded(Path path, FileTree tree) {
        if (!tree.realPath(path).equals(path)) {
            return true;
        }
        String text =
                SourceLoader.load(tree, path, "", Limits.MANIFEST_BYTES).file().text();
        int start = Trivia.skip(text, 0);
        return text.startsWith("{", start) || text.startsWith("[", start);
    }
}
