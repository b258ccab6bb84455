package dev.manifestlint.engine.input.build;

import dev.manifestlint.engine.platform.BuildFamily;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.fact.PathText;
import dev.manifestlint.fact.build.MissingManifest;
import dev.manifestlint.finding.Spelling;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The manifests that build targets name and that do not exist. */
public final class MissingManifests {

    private MissingManifests() {}

    public static List<MissingManifest> in(Project project, Path buildFile) {
        Set<MissingManifest> missing = new LinkedHashSet<>();
        for (Declarations.Named named : project.ask(Declarations.IN, buildFile).named()) {
            BuildTarget target = named.target();
            String written = named.written().text();
            int start = named.written().start();
            Path folder = named.path().getParent();
            if (written != null
                    && start >= 0
                    && folder != null
                    && !target.call.inTemplate()
                    && !project.isFile(named.path())
                    && isCheckedOut(project, folder, target.file.folder)
                    && !isGenerated(target.file, written)) {
                missing.add(new MissingManifest(
                        Objects.requireNonNullElse(target.call.name(), target.call.function()),
                        written,
                        target.file.source.span(start, start + written.length() + 2),
                        nearPath(project, written, folder, target.file.folder)));
            }
        }
        return List.copyOf(missing);
    }

    private static @Nullable String nearPath(Project project, String written, Path folder, Path own) {
        int start = Math.max(written.lastIndexOf('/'), written.lastIndexOf(':')) + 1;
        String name = written.substring(start);
        for (String usual : List.of(name, "meta/" + name)) {
            if (project.isFile(own.resolve(usual))) {
                return usual;
            }
        }
        String near = Spelling.nearest(
                name,
                project.namesIn(folder),
                sibling -> (!sibling.endsWith(".cml") && !sibling.endsWith(".cmx"))
                        || (PathText.isNamedLikeShard(sibling) && !PathText.isNamedLikeShard(name)));
        return near == null ? null : written.substring(0, start) + near;
    }

    /** A folder that is absent or empty may be another repository's, unless it lies right beside the build file. */
    static boolean isCheckedOut(Project project, Path folder, Path own) {
        return !project.namesIn(folder).isEmpty() || own.equals(folder.getParent());
    }

    /** Bazel names the output of a rule as it does a source file. */
    private static boolean isGenerated(BuildFile file, String written) {
        for (BuildTarget target : file.family == BuildFamily.BAZEL ? file.targets : List.<BuildTarget>of()) {
            for (String key : List.of("outs", "out", "output")) {
                Value outputs = target.call.get(key);
                if (!outputs.whole()
                        || outputs.each().stream()
                                .anyMatch(out -> out.text() != null && written.endsWith(out.text()))) {
                    return true;
                }
            }
        }
        return false;
    }
}
