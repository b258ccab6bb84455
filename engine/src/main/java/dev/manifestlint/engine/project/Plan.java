package dev.manifestlint.engine.project;

import dev.manifestlint.engine.base.Timings;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** The reading that one check needs. Each input kind adds its part. */
public final class Plan {
    /** From this many files on, loading a whole rule set at once beats working out which rules are needed. */
    private static final int MANY_FILES = 40;

    private final Project project;
    private final Selection selection;
    private final Rules rules;
    private final List<Job> jobs = new ArrayList<>();

    private Plan(Project project, Selection selection, Rules rules) {
        this.project = project;
        this.selection = selection;
        this.rules = rules;
    }

    public static List<Job> of(Project project, Selection selection, Rules rules) {
        Plan plan = new Plan(project, selection, rules);
        plan.preloadIfMany(RuleSet.INPUT, selection.targets().size());
        return Timings.of("planning", () -> {
            project.kinds().forEach(kind -> kind.plan(plan));
            return plan.jobs;
        });
    }

    public Project project() {
        return project;
    }

    public Selection selection() {
        return selection;
    }

    public Rules rules() {
        return rules;
    }

    public void preloadIfMany(RuleSet set, int files) {
        if (files >= MANY_FILES) {
            rules.preload(set);
        }
    }

    /** Adds reading whose findings are all reported. {@code file} is the one to name if the reading crashes. */
    public void check(Path file, Supplier<List<Unit>> reading) {
        jobs.add(new Job(file, false, reading));
    }

    /** Adds such reading for each selected manifest in any of some formats. */
    public void checkEach(List<Format> formats, BiFunction<Project, Target, List<Unit>> reader) {
        for (Target target : selection.targets()) {
            if (formats.contains(target.format())) {
                check(target.path(), () -> reader.apply(project, target));
            }
        }
    }

    /** The selected data files that a kind checks. */
    public List<Path> dataFilesOf(InputKind kind) {
        return selection.dataFiles().stream()
                .filter(file -> kind.checksDataFile(project, file))
                .toList();
    }

    /** Adds reading that is done for the sake of the selected files. Only findings that touch one of those count. */
    public void context(Path file, Supplier<List<Unit>> reading) {
        jobs.add(new Job(file, true, reading));
    }

    /** Adds some other manifests as such context. */
    public void contextOf(Collection<Path> manifests, Format format, BiFunction<Project, Target, List<Unit>> reader) {
        manifests.forEach(path -> context(path, () -> reader.apply(project, new Target(path, format))));
    }
}
