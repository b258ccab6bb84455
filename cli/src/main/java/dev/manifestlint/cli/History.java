package dev.manifestlint.cli;

import dev.manifestlint.engine.analysis.BaseRevision;
import dev.manifestlint.engine.analysis.Snapshot;
import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.engine.config.Configuration;
import dev.manifestlint.engine.config.ConfigurationWarnings;
import dev.manifestlint.engine.config.FaultyFile;
import dev.manifestlint.engine.project.Settings;
import dev.manifestlint.engine.review.Baseline;
import dev.manifestlint.engine.review.OldFindings;
import dev.manifestlint.engine.review.Reviewer;
import dev.manifestlint.engine.review.RuleFilter;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.engine.vfs.DiskTree;
import dev.manifestlint.engine.vfs.FileTree;
import dev.manifestlint.engine.vfs.git.GitRepository;
import dev.manifestlint.engine.vfs.git.Revision;
import dev.manifestlint.engine.vfs.git.Subject;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What git holds: the files to judge, and the revisions that they are compared with, each under its own configuration. */
final class History implements AutoCloseable {
    /**
     * A revision, analysed.
     *
     * @param hasFaultyConfiguration whether its own configuration has a mistake, so that the present one stands in
     */
    record Base(BaseRevision past, Configuration configuration, boolean hasFaultyConfiguration) {}

    private final GitRepository repository;
    private final Subject subject;
    private final @Nullable String since;
    private final GitRepository.View view;
    private final boolean lacksManifests;

    /** {@code since} is a revision as the user wrote it, or null to compare with none. */
    History(Subject subject, @Nullable String since, Path sourceRoot, FileTree disk, Terminal terminal) {
        this.subject = subject;
        this.since = since;
        this.repository =
                GitRepository.around(sourceRoot, disk, DiskTree.real(terminal.directory()), terminal.environment());
        try {
            this.view = repository.view(subject, since);
        } catch (RuntimeException e) {
            repository.close();
            throw e;
        }
        List<Path> missing = view.notCheckedOut().stream()
                .filter(path -> path.startsWith(sourceRoot) && Format.byName(path) != null)
                .sorted()
                .toList();
        this.lacksManifests = !missing.isEmpty();
        if (lacksManifests) {
            terminal.tell("routes and includes are not followed into " + Messages.count(missing.size(), "manifest")
                    + " outside the sparse checkout, such as " + sourceRoot.relativize(missing.get(0)));
        }
    }

    /** The configuration among the files to judge. One that the command line names need not be in git. */
    Configuration configuration(ProjectOptions project, Terminal terminal, RuleBook rules) {
        boolean given = project.config != null;
        if (subject instanceof Subject.OnDisk
                || (project.config != null && !tree().has(terminal.resolve(project.config)))) {
            return project.configuration(terminal, rules);
        }
        Configuration configuration = project.configurationIn(tree(), terminal, rules);
        ConfigurationWarnings.about(
                        configuration, given, tree(), project.root(terminal), DiskTree.real(terminal.directory()))
                .forEach(terminal::tell);
        return configuration;
    }

    /** Whether a sparse checkout leaves out manifests of the project. */
    boolean lacksManifests() {
        return lacksManifests;
    }

    /** The files to judge. */
    FileTree tree() {
        return view.tree();
    }

    /**
     * The merge base first, and during a merge the other side's after it.
     *
     * @param configurationIn reads the configuration from a tree
     * @param settingsFor applies the command line's options to a configuration
     */
    List<Base> bases(
            Snapshot now,
            Configuration present,
            Function<FileTree, Configuration> configurationIn,
            Function<Configuration, Settings> settingsFor) {
        List<Base> bases = new ArrayList<>();
        for (Revision revision : view.bases()) {
            Configuration configuration;
            boolean faulty = false;
            try {
                configuration = configurationIn.apply(revision.tree());
            } catch (FaultyFile | UsageException sinceMended) {
                configuration = present;
                faulty = sinceMended instanceof FaultyFile;
            }
            bases.add(
                    new Base(BaseRevision.of(revision, settingsFor.apply(configuration), now), configuration, faulty));
        }
        return bases;
    }

    /** {@code baseline} is the one that the command line gave, if it gave one. */
    OldFindings findingsAt(Base base, RuleFilter present, @Nullable Path baseline) {
        Snapshot then = base.past().snapshot();
        Path file = baseline != null ? baseline : base.configuration().baseline();
        Baseline accepted;
        try {
            accepted = file == null
                    ? Baseline.EMPTY
                    : Baseline.read(then.tree(), file, then.settings().sourceRoot());
        } catch (FaultyFile | UsageException absentOrSinceMended) {
            accepted = Baseline.EMPTY;
        }
        RuleFilter filter = new RuleFilter(base.configuration(), present.selected(), present.ignored());
        return new OldFindings(base.past(), new Reviewer(filter, accepted), present, "already there at " + since);
    }

    @Override
    public void close() {
        repository.close();
    }
}
