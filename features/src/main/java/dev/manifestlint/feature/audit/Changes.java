package dev.manifestlint.feature.audit;

import static dev.manifestlint.engine.schema.Field.optional;
import static dev.manifestlint.engine.schema.Field.required;

import dev.manifestlint.dialect.Compilers;
import dev.manifestlint.engine.analysis.Analysis;
import dev.manifestlint.engine.config.StoredFiles;
import dev.manifestlint.engine.input.routes.RestrictionFacts;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.engine.schema.ListShape;
import dev.manifestlint.engine.schema.ObjectShape;
import dev.manifestlint.engine.schema.Shape;
import dev.manifestlint.engine.schema.Shapes;
import dev.manifestlint.engine.syntax.BooleanNode;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.syntax.StringNode;
import dev.manifestlint.engine.vfs.FileTree;
import dev.manifestlint.source.Format;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * How the tracked requests differ from those of an earlier audit.
 *
 * @param newlyUnreadable files with a gap that the earlier audit did not have, which could hide an addition
 * @param newlyExcluded files and folders that the configuration keeps out and did not then, which could hide one too
 * @param notCompared how many of the earlier requests this audit cannot see, so that they may still be there
 */
public record Changes(
        List<Change> added,
        List<Change> removed,
        List<String> newlyUnreadable,
        List<String> newlyExcluded,
        int notCompared) {
    /** The version of the audit's JSON format. */
    public static final int FORMAT_VERSION = 1;

    /** Only what is needed is demanded, so that a later release's added fields do no harm. */
    private static final Shape TABLE = ObjectShape.open(
            "an audit",
            Shapes.ANY,
            required("version", Shapes.integer(1, FORMAT_VERSION, Compilers.BOTH)),
            required(
                    "requests",
                    ListShape.of(ObjectShape.open(
                            "a request",
                            Shapes.ANY,
                            required("component", Shapes.STRING),
                            required("category", Shapes.STRING),
                            required("name", Shapes.STRING),
                            required("tracked", Shapes.BOOLEAN)))),
            optional("trackedRules", ListShape.of(Shapes.STRING)),
            optional("categories", ListShape.of(Shapes.STRING)),
            optional("keptOut", ListShape.of(Shapes.STRING)),
            optional("partlyRead", ListShape.of(Shapes.STRING)),
            required(
                    "unreadable",
                    ListShape.of(ObjectShape.open("a gap", Shapes.ANY, required("path", Shapes.STRING)))));

    /** A request, without its place in the file. */
    public record Change(String component, String category, String name) {}

    public static Changes since(FileTree tree, Path earlierJson, Audit audit, Analysis analysis) {
        Document document = StoredFiles.parse(
                tree, earlierJson, analysis.project().settings().sourceRoot());
        StoredFiles.requireVersion(document, FORMAT_VERSION);
        ObjectNode earlier = StoredFiles.check(document, TABLE);
        Set<Change> before = new LinkedHashSet<>();
        for (Node item : earlier.itemsOf("requests")) {
            if (item instanceof ObjectNode request
                    && request.get("tracked") instanceof BooleanNode tracked
                    && tracked.value()) {
                before.add(new Change(
                        String.valueOf(request.text("component")),
                        String.valueOf(request.text("category")),
                        String.valueOf(request.text("name"))));
            }
        }
        Set<Change> now = new LinkedHashSet<>();
        Set<Change> added = new LinkedHashSet<>();
        AuditedRuleSet then = AuditedRuleSet.of(earlier);
        for (Request request : audit.requests()) {
            Change change =
                    new Change(request.component().path(), request.category().id(), request.name());
            if (request.tracked() && now.add(change) && !before.contains(change) && then.wouldList(request)) {
                added.add(change);
            }
        }
        before.removeAll(now);
        List<Change> removed = before.stream()
                .filter(change -> wouldSee(change, audit, analysis))
                .toList();
        return new Changes(
                List.copyOf(added),
                removed,
                newlyUnreadable(earlier, audit),
                newlyExcluded(earlier, audit),
                before.size() - removed.size());
    }

    /** Whether the present audit would list an earlier request if it were still there. */
    private static boolean wouldSee(Change change, Audit audit, Analysis analysis) {
        Project project = analysis.project();
        Path path;
        try {
            path = project.settings().sourceRoot().resolve(change.component()).normalize();
        } catch (InvalidPathException e) {
            return false;
        }
        if (!analysis.selection().covers(path)) {
            return false;
        } else if (!project.isFile(path)) {
            return audit.gaps().stream().noneMatch(gap -> change.component().startsWith(gap.path() + "/"));
        }
        int index = Collections.binarySearch(
                audit.components(),
                new Audit.Subject(change.component(), Format.CML, null),
                Comparator.comparing(Audit.Subject::path));
        if (index < 0 || audit.partlyRead().contains(change.component())) {
            return false;
        } else if (change.category().equals(Request.Category.DEPRECATED_PROTOCOL.id())) {
            // The protocol may still be used, with the FIDL that deprecates it no longer in view.
            return !RestrictionFacts.namesIn(
                            project,
                            new Target(path, audit.components().get(index).format()))
                    .contains(change.name());
        }
        return true;
    }

    private static List<String> newlyUnreadable(ObjectNode earlier, Audit audit) {
        // Releases that wrote no `partlyRead` wrote no fingerprints either, and then only the paths can be compared.
        boolean detailed = earlier.has("partlyRead");
        Set<String> known = fieldOfEach(earlier, "unreadable", detailed ? "fingerprint" : "path");
        known.remove("");
        Set<String> paths = new TreeSet<>();
        for (Audit.Gap gap : audit.gaps()) {
            if (!known.contains(detailed ? gap.fingerprint() : gap.path())) {
                paths.add(gap.path());
            }
        }
        if (detailed && paths.isEmpty()) {
            // A component may have come to include a shard that was unreadable already.
            paths.addAll(audit.partlyRead());
            earlier.stringsOf("partlyRead").forEach(path -> paths.remove(path.value()));
        }
        return List.copyOf(paths);
    }

    private static List<String> newlyExcluded(ObjectNode earlier, Audit audit) {
        if (!earlier.has("keptOut")) {
            return fieldOfEach(earlier, "components", "path").stream()
                    .filter(component -> isWithin(audit.keptOut(), component))
                    .toList();
        }
        Set<String> known =
                earlier.stringsOf("keptOut").stream().map(StringNode::value).collect(Collectors.toSet());
        return audit.keptOut().stream().filter(path -> !isWithin(known, path)).toList();
    }

    /** Whether a path, or a folder above it, is one of some paths. */
    private static boolean isWithin(Set<String> paths, String path) {
        for (int end = path.length(); end > 0; end = path.lastIndexOf('/', end - 1)) {
            if (paths.contains(path.substring(0, end))) {
                return true;
            }
        }
        return false;
    }

    private static Set<String> fieldOfEach(ObjectNode audit, String list, String field) {
        Set<String> values = new TreeSet<>();
        for (Node item : audit.itemsOf(list)) {
            if (item instanceof ObjectNode object && object.get(field) instanceof StringNode value) {
                values.add(value.value());
            }
        }
        return values;
    }

    /** Why {@code --fail-on-new} fails, as a few lines for the user. Empty if it passes. */
    public List<String> gateReasons() {
        List<String> reasons = new ArrayList<>();
        addReason(reasons, added.stream().map(Change::component).distinct().toList(), "a request was added to");
        addReason(reasons, newlyUnreadable, "a request may be hidden in what cannot be read of");
        addReason(reasons, newlyExcluded, "a request may be hidden, as the configuration now keeps out");
        return reasons;
    }

    private static void addReason(List<String> reasons, List<String> paths, String start) {
        if (!paths.isEmpty()) {
            reasons.add(start + " " + paths.get(0) + (paths.size() == 1 ? "" : " and " + (paths.size() - 1) + " more"));
        }
    }
}
