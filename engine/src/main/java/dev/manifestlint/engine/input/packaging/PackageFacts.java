package dev.manifestlint.engine.input.packaging;

import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.RuleSet;
import dev.manifestlint.engine.project.Unit;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.PathText;
import dev.manifestlint.fact.packaging.Comparison;
import dev.manifestlint.fact.packaging.Origin;
import dev.manifestlint.fact.packaging.PackageEntry;
import dev.manifestlint.fact.packaging.PackageFolder;
import dev.manifestlint.fact.packaging.StrayLine;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The facts of one package, dealt into units so that entries with one destination meet and no session grows large. */
final class PackageFacts {
    private static final int FACTS_PER_UNIT = 1_000;

    final Manifest manifest;
    /** For the input rules. */
    final List<Object> problems = new ArrayList<>();
    /** Few, and judged together. */
    final List<Object> details = new ArrayList<>();

    private final SourceFiles sources;
    private final List<StrayLine> strayLines = new ArrayList<>();
    private final Map<String, PackageEntry> firsts = new LinkedHashMap<>();
    private final Map<String, List<PackageEntry>> repeats = new HashMap<>();
    private final List<PackageEntry> faulty = new ArrayList<>();

    PackageFacts(Manifest manifest, Project project) {
        this.sources = new SourceFiles(project);
        this.manifest = manifest;
        details.add(manifest);
    }

    void add(StrayLine line) {
        strayLines.add(line);
    }

    void addEntry(String written, String source, Span span, Origin origin) {
        String destination = PathText.normalise(written);
        PackageEntry earlier = firsts.get(destination);
        // Sharing the earlier strings keeps a million repeats small.
        String shared = earlier == null ? destination : earlier.destination();
        boolean installable = PackageEntry.isInstallable(destination, written, source);
        boolean missing = installable && sources.isMissing(source, span.file());
        Comparison comparison = earlier == null
                ? Comparison.SAME
                : installable && !missing ? sources.compare(source, span.file(), earlier) : Comparison.UNKNOWN;
        PackageEntry entry = new PackageEntry(
                manifest,
                shared,
                written.equals(shared) ? shared : written,
                source,
                span,
                origin,
                earlier == null,
                missing,
                comparison);
        if (!installable) {
            faulty.add(entry);
        } else if (earlier == null) {
            firsts.put(destination, entry);
        } else {
            repeats.computeIfAbsent(shared, unused -> new ArrayList<>(1)).add(entry);
        }
    }

    /** As written, and whether or not they are well formed. */
    Set<String> destinations() {
        Set<String> written = new HashSet<>();
        Stream.of(
                        firsts.values().stream(),
                        faulty.stream(),
                        repeats.values().stream().flatMap(List::stream))
                .flatMap(Function.identity())
                .forEach(entry -> written.add(entry.writtenDestination()));
        return written;
    }

    List<Unit> units() {
        List<List<Object>> hands = new ArrayList<>(List.of(details));
        Map<String, PackageFolder> folders = foldersThatAreDestinations();
        for (PackageEntry first : firsts.values()) {
            PackageFolder folder = folders.get(first.destination());
            List<Object> hand = handWithRoom(hands);
            hand.add(first);
            if (folder != null) {
                hand.add(folder);
            }
            for (PackageEntry repeat : repeats.getOrDefault(first.destination(), List.of())) {
                if (hand.size() >= FACTS_PER_UNIT) {
                    hand = new ArrayList<>(List.of(first));
                    hands.add(hand);
                }
                hand.add(repeat);
            }
        }
        Stream.concat(faulty.stream(), strayLines.stream())
                .forEach(fact -> handWithRoom(hands).add(fact));
        List<Unit> units = new ArrayList<>(List.of(new Unit(RuleSet.INPUT, manifest.file(), problems)));
        hands.forEach(hand -> units.add(new Unit(PackagingKind.RULES, manifest.file(), hand)));
        return units;
    }

    private static List<Object> handWithRoom(List<List<Object>> hands) {
        if (hands.get(hands.size() - 1).size() >= FACTS_PER_UNIT) {
            hands.add(new ArrayList<>());
        }
        return hands.get(hands.size() - 1);
    }

    /** No rule has a use for the other folders, and there can be as many of those as entries. */
    private Map<String, PackageFolder> foldersThatAreDestinations() {
        Map<String, PackageFolder> folders = new HashMap<>();
        String previous = "";
        for (PackageEntry entry : firsts.values()) {
            String path = entry.destination();
            for (int slash = path.lastIndexOf('/');
                    slash > 0 && !previous.regionMatches(0, path, 0, slash + 1);
                    slash = path.lastIndexOf('/', slash - 1)) {
                String folder = path.substring(0, slash);
                if (firsts.containsKey(folder)) {
                    folders.putIfAbsent(folder, new PackageFolder(manifest, folder, entry));
                }
            }
            previous = path;
        }
        return folders;
    }
}
