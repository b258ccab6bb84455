package dev.manifestlint.engine.input.cml;

import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.platform.Runners;
import dev.manifestlint.engine.project.Inventory;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.syntax.StringNode;
import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.fact.cml.ProjectRunner;
import dev.manifestlint.fact.cml.Setting;
import dev.manifestlint.fact.cml.Use;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Looks through the project for a runner's name. That reads every manifest, so it is done only for a suspect name. */
final class ProjectRunners {
    private static final Query<Project, String, Boolean> PROVIDED =
            Query.derived((project, name) -> Inventory.of(project, Format.CML).stream()
                    .anyMatch(path -> providedIn(project, path).contains(name)));

    private ProjectRunners() {}

    static void read(Project project, Facts facts) {
        for (Object fact : List.copyOf(facts.all)) {
            String name = fact instanceof Setting setting && setting.key().equals("runner")
                    ? setting.text()
                    : fact instanceof Use use && use.type() == CapabilityType.RUNNER ? use.name() : "";
            if (Runners.miscased(name, facts.manifest.dialect()) != null && project.ask(PROVIDED, name)) {
                facts.add(new ProjectRunner(facts.manifest, name));
            }
        }
    }

    /** The names of the runners that a file declares or routes. */
    static List<String> providedIn(Project project, Path file) {
        if (!(project.document(file).tree() instanceof ObjectNode root)) {
            return List.of();
        }
        List<ObjectNode> entries = new ArrayList<>();
        List.of("capabilities", "offer", "expose").forEach(key -> entries.addAll(Part.objectsIn(root, key)));
        Part.objectsIn(root, "environments").forEach(each -> entries.addAll(Part.objectsIn(each, "runners")));
        return entries.stream()
                .filter(entry -> entry.has("runner"))
                .flatMap(entry -> entry.stringsOf(entry.has("as") ? "as" : "runner").stream())
                .map(StringNode::value)
                .toList();
    }
}
