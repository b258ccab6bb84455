package dev.manifestlint.engine.input.cml;

import dev.manifestlint.engine.input.cmx.LegacyComponent;
import dev.manifestlint.engine.input.cmx.LegacyComponents;
import dev.manifestlint.engine.platform.Row;
import dev.manifestlint.engine.platform.Table;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.SiblingCmxRequest;
import dev.manifestlint.fact.cmx.Feature;
import dev.manifestlint.fact.cmx.Property;
import dev.manifestlint.fact.cmx.SandboxRequest;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the CMX that lies beside a CML manifest under the same name, as one does during a migration. */
public final class SiblingCmxFacts {
    private SiblingCmxFacts() {}

    /** They are kept out of {@link Component}, since reading a CMX means finding its includers, and routes need neither. */
    public static List<SiblingCmxRequest> of(Project project, Manifest manifest) {
        Path twin = manifest.fragment() ? null : twinOf(manifest.file().location());
        return twin != null && project.isFile(twin)
                ? requestsOf(LegacyComponents.get(project, new Target(project.canonical(twin), Format.CMX)), manifest)
                : List.of();
    }

    /** Where a CML's CMX would be, or a CMX's CML; null for any other file. */
    public static @Nullable Path twinOf(Path manifest) {
        String name = String.valueOf(manifest.getFileName());
        boolean cml = name.endsWith(".cml");
        // A name that the locale has garbled cannot be made into a path again.
        return (cml || name.endsWith(".cmx")) && name.indexOf(0xFFFD) < 0
                ? manifest.resolveSibling(name.substring(0, name.length() - 1) + (cml ? "x" : "l"))
                : null;
    }

    private static List<SiblingCmxRequest> requestsOf(LegacyComponent twin, Manifest manifest) {
        List<SiblingCmxRequest> requests = new ArrayList<>();
        for (Property program : twin.all(Property.class)) {
            if (program.key().equals("program.binary") || program.key().equals("program.data")) {
                String key = program.key().substring("program.".length());
                for (SandboxRequest request : twin.all(SandboxRequest.class)) {
                    List<String> signs = signsOf(request);
                    if (!signs.isEmpty()) {
                        requests.add(new SiblingCmxRequest(manifest, request, key, program.text(), signs));
                    }
                }
                break;
            }
        }
        return requests;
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
