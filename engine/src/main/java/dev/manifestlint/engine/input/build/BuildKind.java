package dev.manifestlint.engine.input.build;

import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.pattern.FilePattern;
import dev.manifestlint.engine.project.Affected;
import dev.manifestlint.engine.project.FileChange;
import dev.manifestlint.engine.project.InputKind;
import dev.manifestlint.engine.project.Inventory;
import dev.manifestlint.engine.project.Plan;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.RuleSet;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;

/** GN and Bazel files, which say what each manifest is installed as, and with which files. */
public final class BuildKind implements InputKind {
    /** What manifests name, set against what their packages hold. */
    public static final RuleSet RULES = RuleSet.of("build");

    private static final List<FilePattern> FILES = FilePattern.of("BUILD.gn", "BUILD.bazel", "BUILD");

    /** Bazel ignores a {@code BUILD} beside a {@code BUILD.bazel}. */
    private static final Query<Project, Boolean, List<Path>> READ_FILES = Query.derived((project, unused) -> {
        List<Path> files = Inventory.matching(project, FILES);
        return files.stream()
                .filter(file -> !file.endsWith("BUILD")
                        || Collections.binarySearch(files, file.resolveSibling("BUILD.bazel")) < 0)
                .toList();
    });

    /** The project's build files, sorted. */
    public static List<Path> filesIn(Project project) {
        return project.ask(READ_FILES, true);
    }

    @Override
    public List<FilePattern> otherFiles() {
        return FILES;
    }

    @Override
    public void plan(Plan plan) {
        plan.checkEach(List.of(Format.CML, Format.CMX), BuildChecks::ofManifest);
        for (Path file : plan.selection().folders().isEmpty() ? List.<Path>of() : filesIn(plan.project())) {
            if (plan.selection().covers(file)) {
                plan.check(file, () -> BuildChecks.ofBuildFile(plan.project(), file));
            }
        }
    }

    /** A manifest is reported as missing only from a folder that is not empty, so any file in a new folder counts. */
    @Override
    public Affected affectedBy(FileChange change) {
        return Affected.everythingIf(!change.isComponentEdit()
                && (change.mayBeInput()
                        || change.alters((project, file) ->
                                project.namesIn(file.resolveSibling("")).isEmpty())));
    }
}
