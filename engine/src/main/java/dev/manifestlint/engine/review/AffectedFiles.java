package dev.manifestlint.engine.review;

import dev.manifestlint.engine.analysis.Analysis;
import dev.manifestlint.engine.analysis.BaseRevision;
import dev.manifestlint.engine.analysis.Observer;
import dev.manifestlint.engine.analysis.Snapshot;
import dev.manifestlint.engine.config.Configuration;
import dev.manifestlint.engine.input.include.Assembly;
import dev.manifestlint.engine.input.include.Fragments;
import dev.manifestlint.engine.project.Affected;
import dev.manifestlint.engine.project.FileChange;
import dev.manifestlint.engine.project.InputKind;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Selection;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Narrows a check to the files in which the changes since some revisions could have made a new finding. */
public final class AffectedFiles {
    private AffectedFiles() {}

    /** Some of the files under {@code paths}, or {@code paths} as they are if any of those files could be affected. */
    public static List<Path> within(List<Path> paths, Snapshot now, List<BaseRevision> bases, Reviewer reviewer) {
        Project project = now.project();
        Selection whole = Selection.of(paths, project);
        if (!whole.folders().equals(whole.named()) || !project.contains(whole)) {
            return paths;
        }
        Set<Path> changed = new HashSet<>();
        Set<Path> affected = new TreeSet<>();
        Set<Path> indirect = new HashSet<>();
        for (BaseRevision base : bases) {
            if (!base.snapshot().settings().equals(now.settings())
                    || now.settings().forcedFormat() != null) {
                return paths;
            }
            for (Path path : base.differences()) {
                changed.add(path);
                for (InputKind kind : project.kinds()) {
                    Affected answer =
                            kind.affectedBy(new FileChange(path, base.snapshot().project(), project));
                    if (answer.everything()) {
                        return paths;
                    }
                    affected.addAll(answer.files());
                    indirect.addAll(answer.indirect());
                }
            }
        }
        // Naming a shard checks every manifest that includes it, and the affected ones are named already.
        boolean wholeProject =
                whole.covers(now.settings().sourceRoot()) && whole.excluded().isEmpty();
        Predicate<Path> needless = file -> wholeProject
                && !changed.contains(file)
                && Fragments.isNamedLikeShard(file)
                && !isAssemblyShard(file, project)
                && !acceptsFindingsIn(file, project, reviewer);
        Set<Path> selected = new HashSet<>(whole.files());
        if (!affected.containsAll(indirect)) {
            List<Path> direct = affected.stream().filter(needless.negate()).toList();
            if (!selected.containsAll(direct) || !findsTheSame(direct, now, bases, reviewer.filter())) {
                affected.addAll(indirect);
            }
        }
        // Only a whole check can tell that an entry of the configuration's `ignore` no longer hides anything.
        for (Configuration.Ignore ignore : reviewer.filter().configuration().ignores()) {
            if (affected.stream().anyMatch(file -> ignore.paths().matches(project.relative(file)))) {
                return paths;
            }
        }
        return affected.stream()
                .filter(selected::contains)
                .filter(needless.negate())
                .toList();
    }

    /** The checks that follow take over what these work out. */
    private static boolean findsTheSame(List<Path> files, Snapshot now, List<BaseRevision> bases, RuleFilter filter) {
        Map<List<Object>, Long> present = findingsOf(now.check(files, Observer.NONE), filter);
        return bases.stream()
                .allMatch(base -> findingsOf(base.check(files), filter).equals(present));
    }

    /** How often each finding occurs, before any is suppressed and wherever in its file it stands. */
    private static Map<List<Object>, Long> findingsOf(Analysis analysis, RuleFilter filter) {
        return analysis.findings(filter::allows).stream()
                .collect(Collectors.groupingBy(
                        finding ->
                                List.of(Identity.of(finding, analysis.project()), finding.level(), finding.message()),
                        Collectors.counting()));
    }

    /** No manifest includes one, so a finding in it need not touch any other file. */
    private static boolean isAssemblyShard(Path file, Project project) {
        return Format.byName(file) == Format.CML
                && Assembly.realms(project).values().stream()
                        .anyMatch(realm ->
                                realm.main().equals(file) || realm.shards().contains(file));
    }

    /** A suppression or baseline entry is reported as unused only if its file is named. */
    private static boolean acceptsFindingsIn(Path file, Project project, Reviewer reviewer) {
        return Directives.mayBeIn(project.document(file).file())
                || reviewer.baseline().hasEntriesFor(project.relative(file));
    }
}
