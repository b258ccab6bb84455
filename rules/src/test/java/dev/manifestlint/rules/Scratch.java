package dev.manifestlint.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.analysis.Analysis;
import dev.manifestlint.engine.analysis.Observer;
import dev.manifestlint.engine.analysis.Workspace;
import dev.manifestlint.engine.base.Tables;
import dev.manifestlint.engine.config.Configuration;
import dev.manifestlint.engine.config.ConfigurationReader;
import dev.manifestlint.engine.project.Settings;
import dev.manifestlint.engine.review.Review;
import dev.manifestlint.engine.review.Reviewer;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.engine.vfs.DiskTree;
import dev.manifestlint.engine.vfs.FileTree;
import dev.manifestlint.fact.fidl.ApiLevel;
import dev.manifestlint.finding.Finding;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** A project in a temporary folder, checked the way the command line would check it. */
public final class Scratch {
    public static final Path PROJECT_ROOT = Path.of(System.getProperty("project.root", ".."));

    /** Has every rule loaded, as a long run does. A new {@link RuleBook} loads only those that a check needs. */
    public static final RuleBook PRELOADED = new RuleBook().preloadAll();

    public final Path root;

    public Scratch(Path parent) {
        try {
            root = Files.createTempDirectory(parent, "project").toRealPath();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** For the property tests, which JUnit hands no temporary folder. */
    public static Scratch inBuildFolder() {
        try {
            return new Scratch(Files.createDirectories(Path.of("target/scratch")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void write(String path, String text) {
        write(path, text.getBytes(StandardCharsets.UTF_8));
    }

    public void write(String path, byte[] bytes) {
        try {
            Files.createDirectories(root.resolve(path).getParent());
            Files.write(root.resolve(path), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public List<Finding> findings(String options) {
        return findings(options, PRELOADED);
    }

    public List<Finding> findings(String options, RuleBook rules) {
        Review review = check(options, rules).review();
        assertThat(review.crashes()).isEmpty();
        return review.findings();
    }

    /** Each finding as "level rule line". */
    public List<String> summary(String options) {
        return findings(options).stream()
                .map(each -> each.level().id() + " " + each.ruleId() + " "
                        + each.span().line())
                .toList();
    }

    /** What the command line would make of some options. */
    public record Check(Workspace workspace, List<Path> paths, Reviewer reviewer) {
        public Analysis analysis() {
            return workspace.snapshot().check(paths, Observer.NONE);
        }

        public Review review() {
            return reviewer.review(analysis());
        }
    }

    public Check check(String options, RuleBook rules) {
        FileTree disk = new DiskTree();
        Configuration configuration = ConfigurationReader.read(disk, null, root, rules::catalog);
        Settings.Builder settings = configuration.settingsIn(root);
        List<Path> paths = new ArrayList<>();
        for (Iterator<String> words = Tables.words(options).iterator(); words.hasNext(); ) {
            String word = words.next();
            switch (word) {
                case "--dialect" -> settings.dialect(Dialect.byId(words.next()).orElseThrow());
                case "--include-path" ->
                    settings.includePaths(List.of(root.resolve(words.next()).normalize()));
                case "--include-root" -> settings.includeRoot(root.resolve(words.next()));
                case "--build-dir" -> settings.buildDirectory(root.resolve(words.next()));
                case "--package-manifest" -> settings.packageManifest(root.resolve(words.next()));
                case "--fidl-path" -> settings.fidlPaths(List.of(root.resolve(words.next())));
                case "--api-level" -> settings.apiLevel(ApiLevel.parse(words.next()));
                case "--threads" -> settings.threads(Integer.parseInt(words.next()));
                default -> paths.add(Path.of(word));
            }
        }
        return new Check(
                new Workspace(disk, settings.build(), rules),
                paths.isEmpty() ? List.of(Path.of(".")) : paths,
                Reviewer.of(configuration, disk, root));
    }
}
