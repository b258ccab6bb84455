package dev.manifestlint.engine.analysis;

import dev.manifestlint.engine.project.IncludeGraph;
import dev.manifestlint.engine.read.Unit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Plans the reading of a format that has includes. */
public final class MergedJobs {
    /** Reads one manifest; {@code context} is as in {@link Unit}. */
    public interface Reader {
        List<Unit> read(Path main, boolean context);
    }

    private MergedJobs() {}

    /** A job for each named file, and for each other manifest that includes one, since a change to a shard can break it. */
    public static List<Job> plan(List<Path> named, IncludeGraph includes, Reader reader) {
        List<Job> jobs = new ArrayList<>();
        for (Path path : named) {
            jobs.add(new Job(path, () -> reader.read(path, false)));
        }
        for (Path path : includes.includersOf(named)) {
            jobs.add(new Job(path, () -> reader.read(path, true)));
        }
        return jobs;
    }
}
