package dev.manifestlint.engine.input.index;

import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.base.Wildcard;
import dev.manifestlint.engine.input.build.ProductInputs;
import dev.manifestlint.engine.input.monikers.InstanceRoute;
import dev.manifestlint.engine.input.monikers.RootRealm;
import dev.manifestlint.engine.input.monikers.Topology;
import dev.manifestlint.engine.pattern.FilePattern;
import dev.manifestlint.engine.platform.Table;
import dev.manifestlint.engine.project.Affected;
import dev.manifestlint.engine.project.FileChange;
import dev.manifestlint.engine.project.InputKind;
import dev.manifestlint.engine.project.Inventory;
import dev.manifestlint.engine.project.Plan;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.RuleSet;
import dev.manifestlint.engine.project.Rules;
import dev.manifestlint.engine.project.Unit;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.fact.cml.Capability;
import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.fact.index.IndexEntry;
import dev.manifestlint.fact.index.IndexedMoniker;
import dev.manifestlint.fact.index.StorageUse;
import dev.manifestlint.fact.index.UnreadIndex;
import dev.manifestlint.fact.moniker.Site;
import dev.manifestlint.fact.route.Route;
import dev.manifestlint.source.Format;
import dev.manifestlint.source.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Component ID indexes, and the users of storage that they must list. */
public final class IndexKind implements InputKind {
    private static final RuleSet RULES = RuleSet.of("index", RuleSet.Trait.OWN_SESSION);
    private static final List<FilePattern> CANDIDATES = FilePattern.of("*.json5");
    private static final Wildcard USUAL_NAME = new Wildcard("*component_id_index.json5");
    private static final Wildcard POSSIBLE_NAME = new Wildcard("*component_id_index*.json5");

    private static final Query<Project, Boolean, List<Path>> ALL =
            Query.derived((project, unused) -> Inventory.matching(project, CANDIDATES).stream()
                    .filter(file -> isIndex(project, file))
                    .toList());

    private static final Query<Project, List<Path>, List<Unit>> ENTRIES = Query.derived((project, files) ->
            List.of(new Unit(RULES, project.document(files.get(0)).file(), List.copyOf(entriesIn(project, files)))));

    private static final Query<Project, Rules, List<Unit>> STORAGE_USES = Query.derived(IndexKind::readStorageUses);

    @Override
    public List<FilePattern> otherFiles() {
        return CANDIDATES;
    }

    @Override
    public boolean reads(Path file) {
        return POSSIBLE_NAME.matches(String.valueOf(file.getFileName()));
    }

    @Override
    public boolean checksDataFile(Project project, Path file) {
        return isIndex(project, file);
    }

    /** A file with only a similar name, such as the index's schema, must have an index's one key. */
    private static boolean isIndex(Project project, Path file) {
        String name = String.valueOf(file.getFileName());
        return USUAL_NAME.matches(name)
                || (POSSIBLE_NAME.matches(name) && mayHaveInstances(project.document(file)))
                || (FilePattern.anyMatches(CANDIDATES, file)
                        && ProductInputs.indexes(project).contains(file));
    }

    private static boolean mayHaveInstances(Document document) {
        return document.whole()
                ? document.root() instanceof ObjectNode root && root.has(IndexFile.INSTANCES)
                : document.file().text().contains(IndexFile.INSTANCES);
    }

    private static List<Path> indexesIn(Project project) {
        return project.ask(ALL, true);
    }

    /** The index that every product has, or null. */
    private static @Nullable Path platformIndexAmong(List<Path> files) {
        Path usual = Path.of(Table.PRODUCTS.required("index platform").text("path"));
        return files.stream()
                .filter(file -> Objects.equals(file.getFileName(), usual.getFileName()))
                .min(Comparator.comparing((Path file) -> !file.endsWith(usual)).thenComparing(Path::getNameCount))
                .orElse(null);
    }

    @Override
    public void plan(Plan plan) {
        Project project = plan.project();
        List<Path> selected = plan.dataFilesOf(this);
        if (selected.isEmpty() && plan.selection().paths(Format.CML).isEmpty()) {
            return;
        }
        selected.forEach(file ->
                plan.check(file, () -> List.of(project.ask(IndexFile.AT, file).problems())));
        if (!selected.isEmpty()) {
            List<Path> known = Stream.concat(selected.stream(), indexesIn(project).stream())
                    .distinct()
                    .sorted()
                    .toList();
            plan.context(selected.get(0), () -> project.ask(ENTRIES, known));
        }
        Path platform = platformIndexAmong(indexesIn(project));
        Supplier<List<Unit>> uses = () -> project.ask(STORAGE_USES, plan.rules());
        // Any of the indexes could hold the entry that is missing.
        if (platform != null && !Collections.disjoint(selected, indexesIn(project))) {
            plan.check(platform, uses);
        } else if (platform != null && RootRealm.isSelectedIn(plan)) {
            plan.context(platform, uses);
        }
    }

    private static List<IndexEntry> entriesIn(Project project, List<Path> files) {
        Path platform = platformIndexAmong(files);
        return files.stream()
                .flatMap(file -> project.ask(IndexFile.AT, file).entries(file.equals(platform)).stream())
                .toList();
    }

    private static List<Unit> readStorageUses(Project project, Rules rules) {
        List<Path> files = indexesIn(project);
        Set<String> monikers = entriesIn(project, files).stream()
                .map(IndexEntry::moniker)
                .filter(moniker -> !moniker.isEmpty())
                .collect(Collectors.toCollection(TreeSet::new));
        Topology topology = Topology.of(project, rules, monikers);
        if (topology == null) {
            return List.of();
        }
        List<Object> facts = new ArrayList<>();
        monikers.forEach(moniker -> facts.add(new IndexedMoniker(moniker)));
        for (IndexFile index : project.askAll(IndexFile.AT, files)) {
            if (!index.whole()) {
                facts.add(new UnreadIndex(index.opening().file()));
            }
        }
        Span platform = project.ask(IndexFile.AT, Objects.requireNonNull(platformIndexAmong(files)))
                .opening();
        for (InstanceRoute placed :
                topology.routesFromEntriesWith(route -> route.type().equals(CapabilityType.STORAGE.key()))) {
            Route route = placed.route();
            Capability storage = topology.declarationAtEndOf(route);
            if (storage != null) {
                Site site = topology.siteOf(placed.user(), route.hops().get(0).span(), route);
                facts.add(new StorageUse(
                        site, storage, placed.presence().possible().buildTypes(), platform));
            }
        }
        return topology.unitsOf(RULES, facts);
    }

    @Override
    public Affected affectedBy(FileChange change) {
        return RootRealm.affectedBy(change, IndexKind::indexesIn);
    }
}
