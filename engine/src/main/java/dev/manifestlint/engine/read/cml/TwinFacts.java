package dev.manifestlint.engine.read.cml;

import dev.manifestlint.engine.platform.Row;
import dev.manifestlint.engine.platform.Table;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.engine.read.cmx.LegacyComponent;
import dev.manifestlint.engine.read.cmx.LegacyComponents;
import dev.manifestlint.fact.cml.TwinRequest;
import dev.manifestlint.fact.cmx.Feature;
import dev.manifestlint.fact.cmx.Property;
import dev.manifestlint.fact.cmx.SandboxRequest;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.List;

/** Reads the CMX that lies beside a CML manifest under the same name, as one does during a migration. */
final class TwinFacts {
    private TwinFacts() {}

    static void read(Project project, Facts facts) {
        Path main = facts.manifest.file().location();
        String name = String.valueOf(main.getFileName());
        // A name that the locale has garbled cannot be made into a path again.
        if (facts.manifest.fragment() || !name.endsWith(".cml") || name.indexOf(0xFFFD) >= 0) {
            return;
        }
        Path path = main.resolveSibling(name.substring(0, name.length() - 1) + "x");
        if (!project.isFile(path)) {
            return;
        }
        LegacyComponent twin = LegacyComponents.get(project, new Target(project.canonical(path), Format.CMX));
        for (Property program : twin.all(Property.class)) {
            if (program.key().equals("program.binary") || program.key().equals("program.data")) {
                String key = program.key().substring("program.".length());
                for (SandboxRequest request : twin.all(SandboxRequest.class)) {
                    List<String> signs = signsOf(request);
                    if (!signs.isEmpty()) {
                        facts.add(new TwinRequest(facts.manifest, request, key, program.text(), signs));
                    }
                }
                return;
            }
        }
    }

    private static List<String> signsOf(SandboxRequest request) {
        if (request.kind() == SandboxRequest.Kind.SERVICES) {
            return List.of(request.value(), "/svc/" + request.value());
        }
        Feature feature = request.feature();
        if (feature == null) {
            return List.of();
        }
        Row row = Table.MIGRATIONS.row(
                "feature " + (feature.status() == Feature.Status.RENAMED ? request.successor() : feature.name()));
        return row == null ? List.of() : row.words("seen-as");
    }
}
