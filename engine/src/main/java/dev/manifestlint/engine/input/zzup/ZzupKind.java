package dev.manifestlint.engine.input.zzup;

import dev.manifestlint.engine.pattern.FilePattern;
import dev.manifestlint.engine.project.Affected;
import dev.manifestlint.engine.project.FileChange;
import dev.manifestlint.engine.project.InputKind;
import dev.manifestlint.engine.project.Plan;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.RuleSet;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.engine.project.Unit;
import dev.manifestlint.engine.vfs.FileTree;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Zzup's manifests and configuration, and the container images that carry them. */
public final class ZzupKind implements InputKind {
    static final RuleSet RULES =
            RuleSet.of("zzup", RuleSet.Trait.CUSTOM_WITHOUT_ROUTES, RuleSet.Trait.CUSTOM_WITH_ROUTES);

    private static final List<FilePattern> ARCHIVES =
            FilePattern.of("*.tar", "*.tgz", "*.oci", "*.tar.gz", "*.tar.zst");

    @Override
    public List<Format> formats() {
        return List.of(Format.ZZUP_MANIFEST, Format.ZZUP_CONFIG, Format.IMAGE);
    }

    @Override
    public @Nullable Format recognise(Project project, Path named) {
        boolean image = project.kind(named) != FileTree.Kind.FOLDER
                ? FilePattern.anyMatches(ARCHIVES, named)
                : project.settings().forcedFormat() == Format.IMAGE || isOciLayout(project, named);
        return image ? Format.IMAGE : null;
    }

    private static boolean isOciLayout(Project project, Path folder) {
        return project.kind(folder.resolve("oci-layout")) == FileTree.Kind.FILE
                || (project.kind(folder.resolve("index.json")) == FileTree.Kind.FILE
                        && project.kind(folder.resolve("blobs/sha256")) == FileTree.Kind.FOLDER);
    }

    /** Many other tools write a {@code .manifest.json} too. */
    @Override
    public @Nullable Format formatByContent(Project project, Target file, boolean named) {
        boolean own = named
                || file.format() != Format.ZZUP_MANIFEST
                || ZzupConfig.isAbove(file.path(), project)
                || ZzupManifest.hasZzupKeys(project.document(file.path()));
        return own ? file.format() : null;
    }

    @Override
    public List<Unit> read(Project project, Target file) {
        return switch (file.format()) {
            case ZZUP_CONFIG -> ZzupConfig.read(file.path(), project);
            case IMAGE -> ImageReader.read(file.path(), project);
            default ->
                ZzupManifest.read(
                                project.document(file.path()),
                                project.settings().dialect())
                        .units();
        };
    }

    @Override
    public void plan(Plan plan) {
        plan.checkEach(formats(), Project::unitsOf);
        List<Path> manifests = plan.selection().paths(Format.ZZUP_MANIFEST);
        if (!manifests.isEmpty()) {
            Set<Path> configurations =
                    ZzupConfig.governing(manifests, plan.selection().paths(Format.ZZUP_CONFIG), plan.project());
            plan.contextOf(configurations, Format.ZZUP_CONFIG, Project::unitsOf);
        }
    }

    @Override
    public Affected affectedBy(FileChange change) {
        return Affected.everythingIf(reads(change.path()));
    }
}
