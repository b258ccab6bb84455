package dev.manifestlint;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.analysis.Observer;
import dev.manifestlint.engine.analysis.Workspace;
import dev.manifestlint.engine.config.Configuration;
import dev.manifestlint.engine.config.ConfigurationReader;
import dev.manifestlint.engine.config.FaultyFile;
import dev.manifestlint.engine.project.Settings;
import dev.manifestlint.engine.review.Review;
import dev.manifestlint.engine.review.Reviewer;
import dev.manifestlint.engine.rule.Crash;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.engine.vfs.DiskTree;
import dev.manifestlint.engine.vfs.FileTree;
import dev.manifestlint.finding.Finding;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Lints manifests from Java, as {@code manifest-lint check} does: the configuration at the source root, its baseline and
 * suppression comments all apply. Instances are immutable, and may be shared between threads.
 *
 * <p>A path that does not exist, or a mistake in the configuration, is an {@link IllegalArgumentException}. A crash in
 * a rule is an {@link IllegalStateException}.
 */
public final class ManifestLint {
    private static final RuleBook RULES = new RuleBook();

    private final Path sourceRoot;
    private final @Nullable Dialect dialect;
    private final List<Path> includePaths;

    private ManifestLint(Path sourceRoot, @Nullable Dialect dialect, List<Path> includePaths) {
        this.sourceRoot = sourceRoot;
        this.dialect = dialect;
        this.includePaths = includePaths;
    }

    /** A linter for a project. Relative paths, given and reported, start at its root. */
    public static ManifestLint in(Path sourceRoot) {
        return new ManifestLint(DiskTree.real(sourceRoot), null, List.of());
    }

    public ManifestLint withDialect(Dialect value) {
        return new ManifestLint(sourceRoot, value, includePaths);
    }

    public ManifestLint withIncludePaths(List<Path> folders) {
        return new ManifestLint(
                sourceRoot, dialect, folders.stream().map(sourceRoot::resolve).toList());
    }

    /** The findings for some files and folders, in report order. */
    public List<Finding> check(List<Path> paths) {
        return check(paths, Map.of());
    }

    /** The findings for text as if it were saved at a path, whose name decides the format. The file need not exist. */
    public List<Finding> checkText(Path path, String text) {
        Path file = DiskTree.real(sourceRoot.resolve(path));
        if (Format.byName(file) == null) {
            throw new IllegalArgumentException(path + " is not named like a manifest");
        }
        return check(List.of(file), Map.of(file, text));
    }

    private List<Finding> check(List<Path> paths, Map<Path, String> texts) {
        FileTree disk = new DiskTree();
        Review review;
        try {
            Configuration configuration = ConfigurationReader.read(disk, null, sourceRoot, RULES::catalog);
            Settings settings = configuration
                    .settingsIn(sourceRoot)
                    .dialect(dialect)
                    .includePaths(includePaths)
                    .build();
            Workspace workspace = new Workspace(disk, settings, RULES);
            texts.forEach(workspace::edit);
            review = Reviewer.of(configuration, disk, sourceRoot)
                    .review(workspace.snapshot().check(paths, Observer.NONE));
        } catch (FaultyFile faulty) {
            throw faulty.explainedBy(RULES::findingsOf);
        }
        if (!review.crashes().isEmpty()) {
            Crash crash = review.crashes().get(0);
            throw new IllegalStateException(crash.describe(), crash.failure());
        }
        return List.copyOf(review.findings());
    }
}
