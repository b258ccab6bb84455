package dev.manifestlint.engine.input.packaging;

import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.engine.project.Inventory;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.engine.project.Unit;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.fact.Manifest;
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
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Reads packaging manifests. Each one that no other includes is a package. */
public final class Packages {
    private static final Query<Project, Path, Optional<PackageListing>> LISTING =
            Query.derived((project, path) -> Optional.ofNullable(listingOf(project, path)));

    private Packages() {}

    public static List<Unit> read(Project project, Target top) {
        return (top.format() == Format.FINI
                        ? FiniReader.read(top.path(), project)
                        : DistributionReader.read(top.path(), project))
                .units();
    }

    /** The destinations of {@code --package-manifest}; empty if it was not given, or some of it could not be read. */
    public static Optional<PackageListing> givenListing(Project project) {
        Path given = project.settings().packageManifest();
        return given == null ? Optional.empty() : project.ask(LISTING, project.canonical(given));
    }

    private static @Nullable PackageListing listingOf(Project project, Path path) {
        LoadedFile loaded = project.load(path, Limits.FINI_BYTES);
        if (!loaded.readable()) {
            throw new UsageException("--package-manifest " + loaded.file() + ": cannot be read as text");
        }
        boolean fini = Format.byName(path) == Format.FINI;
        String text = loaded.file().text().stripLeading();
        if (!fini && text.startsWith("{")) {
            Document document = project.document(path, Limits.DISTRIBUTION_BYTES);
            Manifest manifest = new Manifest(
                    document.opening(), Format.DISTRIBUTION, project.settings().dialect(), false);
            return new PackageListing(manifest, loaded.file().path(), BuiltPackageManifest.pathsIn(document));
        }
        boolean json = !fini && text.startsWith("[");
        if (!fini && !json && !BuildManifests.mayBeFini(text)) {
            throw new UsageException("--package-manifest " + loaded.file()
                    + ": it is not a FINI manifest, a distribution manifest or a package_manifest.json");
        }
        PackageFacts facts = json ? DistributionReader.read(path, project) : FiniReader.read(path, project);
        return facts.details.stream().anyMatch(PartlyRead.class::isInstance)
                ? null
                : new PackageListing(facts.manifest, loaded.file().path(), facts.destinations());
    }

    /** Those that include the named ones or are named themselves, and one member of any cycle that has no top. */
    public static List<Path> topLevelsOf(Project project, List<Path> named) {
        Map<Path, List<Path>> includes = includesAround(project, named);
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
                        pending.addAll(
                                includes.containsKey(next)
                                        ? includes.get(next)
                                        : DistributionReader.includesOf(next, project));
                    }
                }
            }
        }
        return tops;
    }

    private static Map<Path, List<Path>> includesAround(Project project, List<Path> named) {
        Map<Path, List<Path>> includes = new TreeMap<>();
        named.forEach(path -> includes.put(path, DistributionReader.includesOf(path, project)));
        Set<Path> others = new TreeSet<>(named.isEmpty() ? List.of() : Inventory.of(project, Format.DISTRIBUTION));
        others.removeIf(path -> includes.containsKey(path)
                || !project.load(path, Limits.DISTRIBUTION_BYTES).file().text().contains("\"file\""));
        for (int known = -1; known != includes.size(); ) {
            known = includes.size();
            for (Path other : others) {
                if (!includes.containsKey(other)
                        && DistributionReader.includesOf(other, project).stream()
                                .anyMatch(includes::containsKey)) {
                    includes.put(other, DistributionReader.includesOf(other, project));
                }
            }
        }
        return includes;
    }

    /** One unit for each package, from the shares that {@link #read} deals it into. */
    public static List<Unit> reunited(List<Unit> shares) {
        Map<SourceFile, Set<Object>> facts = new LinkedHashMap<>();
        for (Unit share : shares) {
            if (share.rules().equals(PackagingKind.RULES)) {
                facts.computeIfAbsent(share.file(), unused -> new LinkedHashSet<>())
                        .addAll(share.facts());
            }
        }
        return facts.entrySet().stream()
                .map(each -> new Unit(PackagingKind.WHOLE_PACKAGE_RULES, each.getKey(), List.copyOf(each.getValue())))
                .toList();
    }
}
