package dev.manifestlint.feature.audit;

import dev.manifestlint.source.Format;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Everything that an audit reports. Each list is sorted.
 *
 * @param gaps what could not be read, and so is not counted
 * @param orphans deprecated features in shards that no audited component includes
 * @param excluded how many files the configuration keeps out
 * @param keptOut those files and the components listed as fragments, or the folders that are excluded whole
 * @param partlyRead the components that have a gap in any of their files, absent SDK shards aside
 */
public record Audit(
        List<Subject> components,
        List<Request> requests,
        List<Gap> gaps,
        List<Request> orphans,
        int excluded,
        SortedSet<String> keptOut,
        Set<String> partlyRead) {
    /** A component. {@code blockers} is null for CML, and empty if it migrates mechanically. */
    public record Subject(
            String path, Format format, @Nullable List<String> blockers) {
        /** Its first two folders, as a stand-in for the team that owns it. */
        public String directory() {
            List<String> folders = new ArrayList<>(List.of(path.split("/", -1)));
            folders.remove(folders.size() - 1);
            folders.remove("meta");
            int outside = (int) folders.stream().filter(".."::equals).count();
            return folders.isEmpty()
                    ? "."
                    : String.join("/", folders.subList(0, Math.min(outside + 2, folders.size())));
        }

        public String migration() {
            return blockers == null
                    ? ""
                    : blockers.isEmpty() ? "mechanical" : "blocked by " + String.join(", ", blockers);
        }
    }

    /**
     * A place that could not be read.
     *
     * @param fingerprint the same in two audits if what was not read is the same; empty if that cannot be known
     */
    public record Gap(String path, int line, String problem, String fingerprint) {}

    public List<Request> of(Request.Category category) {
        return requests.stream()
                .filter(request -> request.category() == category)
                .toList();
    }

    /** The requests of one category by name, the most asked-for first. */
    public List<List<Request>> grouped(Request.Category category) {
        return of(category).stream()
                .collect(Collectors.groupingBy(Request::name, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingInt(group -> -group.size()))
                .toList();
    }
}
