package dev.manifestlint.engine.read.packaging;

import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.engine.base.Parallel;
import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.read.RuleSet;
import dev.manifestlint.engine.read.Unit;
import dev.manifestlint.fact.input.LoadedFile;
import dev.manifestlint.fact.packaging.PackageListing;
import dev.manifestlint.fact.packaging.PartlyRead;
import dev.manifestlint.source.Format;
import dev.manifestlint.source.SourceFile;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Plans the reading of packaging manifests. Each one that no other includes is a package. */
public final class Packages {
    private final Project project;
    private final Contents contents = new Contents();

    public Packages(Project project) {
        this.project = project;
    }

    /** The units of every package that the named files belong to. */
    public List<Unit> read(List<Path> finiFiles, List<Path> distributionFiles) {
        Set<Path> named = Set.copyOf(distributionFiles);
        List<Supplier<List<Unit>>> readings = new ArrayList<>();
        finiFiles.forEach(path ->
                readings.add(() -> FiniReader.read(path, project, contents).units(false)));
        topLevelsOf(distributionFiles)
                .forEach(path -> readings.add(
                        () -> DistributionReader.read(path, project, contents).units(!named.contains(path))));
        return Parallel.map(readings, project.settings().threads(), Supplier::get).stream()
                .flatMap(List::stream)
                .toList();
    }

    /** The destinations of a manifest in either format; null if some of it could not be read. */
    public @Nullable PackageListing listingOf(Path manifest) {
        Path path = project.canonical(manifest);
        LoadedFile loaded = project.load(path, Limits.FINI_BYTES);
        if (!loaded.readable()) {
            throw new UsageException("--package-manifest " + loaded.file() + ": cannot be read as text");
        }
        boolean json = Format.byName(path) != Format.FINI
                && loaded.file().text().stripLeading().startsWith("[");
        PackageFacts facts =
                json ? DistributionReader.read(path, project, contents) : FiniReader.read(path, project, contents);
        return facts.details.stream().anyMatch(PartlyRead.class::isInstance)
                ? null
                : new PackageListing(facts.manifest, loaded.file().path(), facts.destinations());
    }

    /** Those that include the named ones or are named themselves, and one member of any cycle that has no top. */
    private List<Path> topLevelsOf(List<Path> named) {
        Map<Path, List<Path>> includes = includesAround(named);
        Set<Path> included = new HashSet<>();
        includes.values().forEach(included::addAll);
        List<Path> tops = new ArrayList<>();
        Set<Path> reached = new HashSet<>();
        for (Path path : includes.keySet().stream()
                .sorted(Comparator.comparing(included::contains))
                .toList()) {
            if (!reached.contains(path)) {
                tops.add(path);
                for (Deque<Path> pending = new ArrayDeque<>(List.of(path)); !pending.isEmpty(); ) {
                    Path next = pending.pop();
                    if (reached.add(next)) {
                        pending.addAll(includes.containsKey(next) ? includes.get(next) : includesOf(next));
                    }
                }
            }
        }
        return tops;
    }

    private Map<Path, List<Path>> includesAround(List<Path> named) {
        Map<Path, List<Path>> includes = new TreeMap<>();
        named.forEach(path -> includes.put(path, includesOf(path)));
        Set<Path> others = named.isEmpty() ? new TreeSet<>() : project.everyFile(Format.DISTRIBUTION);
        others.removeIf(path -> includes.containsKey(path)
                || !project.load(path, Limits.DISTRIBUTION_BYTES).file().text().contains("\"file\""));
        for (int known = -1; known != includes.size(); ) {
            known = includes.size();
            for (Path other : others) {
                if (!includes.containsKey(other) && includesOf(other).stream().anyMatch(includes::containsKey)) {
                    includes.put(other, includesOf(other));
                }
            }
        }
        return includes;
    }

    private List<Path> includesOf(Path path) {
        return DistributionReader.includesOf(path, project, contents);
    }

    /** One unit for each package, from the shares that {@link #read} deals it into. */
    public static List<Unit> reunited(List<Unit> shares) {
        Map<SourceFile, Set<Object>> facts = new LinkedHashMap<>();
        for (Unit share : shares) {
            if (share.rules() == RuleSet.PACKAGING && !share.context()) {
                facts.computeIfAbsent(share.file(), unused -> new LinkedHashSet<>())
                        .addAll(share.facts());
            }
        }
        return facts.entrySet().stream()
                .map(each -> new Unit(RuleSet.WHOLE_PACKAGE, each.getKey(), List.copyOf(each.getValue()), false))
                .toList();
    }
}
