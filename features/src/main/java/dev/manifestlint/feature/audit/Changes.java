package dev.manifestlint.feature.audit;

import static dev.manifestlint.engine.schema.Field.optional;
import static dev.manifestlint.engine.schema.Field.required;

import dev.manifestlint.dialect.Compilers;
import dev.manifestlint.engine.config.StoredFiles;
import dev.manifestlint.engine.schema.ListShape;
import dev.manifestlint.engine.schema.ObjectShape;
import dev.manifestlint.engine.schema.Shape;
import dev.manifestlint.engine.schema.Shapes;
import dev.manifestlint.engine.syntax.BooleanNode;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.vfs.FileTree;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * How the tracked requests differ from those of an earlier audit.
 *
 * @param newlyUnreadable files with a gap that the earlier audit did not have, which could hide an addition
 */
public record Changes(List<Change> added, List<Change> removed, List<String> newlyUnreadable) {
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
            required(
                    "unreadable",
                    ListShape.of(ObjectShape.open("a gap", Shapes.ANY, required("path", Shapes.STRING)))));

    /** A request, without its place in the file. */
    public record Change(String component, String category, String name) {}

    public static Changes since(FileTree tree, Path earlierJson, Audit audit, Path sourceRoot) {
        Document document = StoredFiles.parse(tree, earlierJson, sourceRoot);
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
        Set<String> unreadable =
                audit.gaps().stream().map(Audit.Gap::path).collect(Collectors.toCollection(TreeSet::new));
        // What cannot be read now has not been shown to be gone.
        List<Change> removed = before.stream()
                .filter(change -> !now.contains(change) && !unreadable.contains(change.component()))
                .toList();
        earlier.itemsOf("unreadable")
                .forEach(gap -> unreadable.remove(String.valueOf(((ObjectNode) gap).text("path"))));
        return new Changes(List.copyOf(added), removed, List.copyOf(unreadable));
    }

    /** Whether {@code --fail-on-new} should fail. */
    public boolean regressed() {
        return !added.isEmpty() || !newlyUnreadable.isEmpty();
    }
}
