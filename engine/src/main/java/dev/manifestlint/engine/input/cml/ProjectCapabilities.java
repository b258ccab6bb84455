package dev.manifestlint.engine.input.cml;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.platform.PlatformCapabilities;
import dev.manifestlint.engine.platform.Runners;
import dev.manifestlint.engine.project.Inventory;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.syntax.StringNode;
import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.fact.cml.ProjectRunner;
import dev.manifestlint.fact.cml.ProjectStorage;
import dev.manifestlint.fact.cml.Setting;
import dev.manifestlint.fact.cml.Use;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Looks through the project for the name of a runner or a storage. That reads every manifest, so it is done only for a
 * name that looks like a mistake.
 */
final class ProjectCapabilities {
    record Provided(CapabilityType type, String name) {}

    private static final Query<Project, Provided, Boolean> IS_PROVIDED =
            Query.derived((project, wanted) -> Inventory.of(project, Format.CML).stream()
                    .anyMatch(path -> providedIn(project, path).contains(wanted)));

    private ProjectCapabilities() {}

    static void read(Project project, Facts facts) {
        Dialect dialect = facts.manifest.dialect();
        for (Object fact : List.copyOf(facts.all)) {
            String runner = fact instanceof Setting setting && setting.key().equals("runner")
                    ? setting.text()
                    : fact instanceof Use use && use.type() == CapabilityType.RUNNER ? use.name() : "";
            if (!runner.isEmpty()
                    && (Runners.miscased(runner, dialect) != null || Runners.mistyped(runner, dialect) != null)
                    && project.ask(IS_PROVIDED, new Provided(CapabilityType.RUNNER, runner))) {
                facts.add(new ProjectRunner(facts.manifest, runner));
            } else if (fact instanceof Use use
                    && use.type() == CapabilityType.STORAGE
                    && PlatformCapabilities.isDirectory(use.name())
                    && project.ask(IS_PROVIDED, new Provided(CapabilityType.STORAGE, use.name()))) {
                facts.add(new ProjectStorage(facts.manifest, use.name()));
            }
        }
    }

    /** The runners that a file declares or routes, and the storage that it names after a directory of the platform. */
    static List<Provided> providedIn(Project project, Path file) {
        if (!(project.document(file).tree() instanceof ObjectNode root)) {
            return List.of();
        }
        List<ObjectNode> entries = new ArrayList<>();
        List.of("capabilities", "offer", "expose").forEach(key -> entries.addAll(Part.objectsIn(root, key)));
        Part.objectsIn(root, "environments").forEach(each -> entries.addAll(Part.objectsIn(each, "runners")));
        List<Provided> provided = new ArrayList<>();
        for (ObjectNode entry : entries) {
            namesIn(entry, "runner").forEach(name -> provided.add(new Provided(CapabilityType.RUNNER, name)));
            // An offer that only passes a storage on would repeat the mistake.
            if (entry.has("as") || !entry.has("to")) {
                namesIn(entry, "storage").stream()
                        .filter(PlatformCapabilities::isDirectory)
                        .forEach(name -> provided.add(new Provided(CapabilityType.STORAGE, name)));
            }
        }
        return provided;
    }

    private static List<String> namesIn(ObjectNode entry, String type) {
        return entry.has(type)
                ? entry.stringsOf(entry.has("as") ? "as" : type).stream()
                        .map(StringNode::value)
                        .toList()
                : List.of();
    }
}
