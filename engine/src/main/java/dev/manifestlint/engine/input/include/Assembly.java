package dev.manifestlint.engine.input.include;

import dev.manifestlint.engine.base.PathProximity;
import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.input.build.BuildGraph;
import dev.manifestlint.engine.input.build.ShardList;
import dev.manifestlint.engine.platform.AssembledRealm;
import dev.manifestlint.engine.project.Inventory;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.syntax.StringNode;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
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

/** Which files product assembly may merge into one component, though no {@code include} connects them. */
public final class Assembly {
    private static final Query<Project, Boolean, Map<Path, MergedRealm>> REALMS =
            Query.derived((project, unused) -> new Assembly(project).realms);

    /** A separate query for each file, so that adding a shard invalidates only the realm that it belongs to. */
    private static final Query<Project, Path, Optional<MergedRealm>> REALM =
            Query.derived((project, main) -> Optional.ofNullable(realms(project).get(main)));

    private static final Query<Project, Path, Set<String>> CHILD_NAMES = Query.derived((project, file) -> {
        Set<String> names = new HashSet<>();
        for (Node child :
                project.document(file).root() instanceof ObjectNode root ? root.itemsOf("children") : List.<Node>of()) {
            if (child instanceof ObjectNode entry && entry.get("name") instanceof StringNode name) {
                names.add(name.value());
            }
        }
        return names;
    });

    /** What all bundles list for one component. */
    private static final class Listed {
        final Set<Path> present = new LinkedHashSet<>();
        final Set<Path> absent = new TreeSet<>();
        boolean whole = true;
    }

    private record Name(String packageName, String component) {}

    private final Project project;
    private final BuildGraph build;
    private final Map<Name, Listed> listed = new LinkedHashMap<>();
    private final Map<Path, MergedRealm> realms = new TreeMap<>();

    /** Each realm, by its main file. In 2021 there were none, and files such as {@code core.cml} were whole manifests. */
    public static Map<Path, MergedRealm> realms(Project project) {
        return project.ask(REALMS, true);
    }

    /** The realm that a file stands for, or null. */
    public static @Nullable MergedRealm realmOf(Project project, Path main) {
        return project.ask(REALM, main).orElse(null);
    }

    private Assembly(Project project) {
        this.project = project;
        this.build = BuildGraph.of(project);
        for (ShardList list : build.shardLists()) {
            Listed members =
                    listed.computeIfAbsent(new Name(list.packageName(), list.component()), unused -> new Listed());
            members.whole &= list.whole();
            for (Path shard : list.shards()) {
                if (project.isFile(shard)) {
                    members.present.add(project.canonical(shard));
                } else {
                    members.absent.add(shard);
                }
            }
        }
        Set<Name> found = new HashSet<>();
        for (AssembledRealm realm : AssembledRealm.all()) {
            if (addAroundBases(realm)) {
                found.add(new Name(realm.name(), realm.name()));
            }
        }
        listed.forEach((name, members) -> {
            Path main = found.contains(name) ? null : mainAmong(members.present, name);
            if (main != null) {
                add(name, main, members.present);
            }
        });
    }

    /**
     * The platform's own realms also get the files that are named like their shards, since assembly's code adds some that
     * no bundle lists. Returns false if there is no base.
     */
    private boolean addAroundBases(AssembledRealm realm) {
        Name name = new Name(realm.name(), realm.name());
        Set<Path> members = listed.getOrDefault(name, new Listed()).present;
        Set<Path> shards = new TreeSet<>(members);
        List<Path> bases = new ArrayList<>();
        String suffix = realm.shardSuffix();
        Path baseName = Path.of(realm.baseFileName());
        for (Path file : Inventory.of(project, Format.CML)) {
            if (file.endsWith(baseName)) {
                bases.add(file);
            } else if (file.toString().endsWith(suffix) && !build.isListedAsShard(file)) {
                shards.add(file);
            }
        }
        List<Path> likeliest = bases.stream().filter(members::contains).toList();
        if (likeliest.isEmpty()) {
            likeliest =
                    bases.stream().filter(base -> base.endsWith(realm.base())).toList();
        }
        if (likeliest.isEmpty()) {
            // Many tests have their own root.cml. The build installs those unchanged, so they are not bases.
            likeliest = bases.stream()
                    .filter(base -> build.installsOf(base).isEmpty())
                    .toList();
        }
        Map<Path, Set<Path>> byBase = new TreeMap<>();
        for (Path shard : shards) {
            for (Path base : PathProximity.nearest(likeliest, shard)) {
                byBase.computeIfAbsent(base, unused -> new HashSet<>()).add(shard);
            }
        }
        byBase.forEach((base, nearest) -> add(name, base, nearest));
        if (byBase.isEmpty() && !members.isEmpty()) {
            members.addAll(shards);
        }
        return !byBase.isEmpty();
    }

    /** The member that is named after the component, or else the first that is neither shared nor an alternative. */
    private @Nullable Path mainAmong(Set<Path> members, Name name) {
        List<Path> own = members.stream()
                .filter(file -> Format.byName(file) == Format.CML
                        && !realms.containsKey(file)
                        && build.installsOf(file).isEmpty())
                .filter(file -> !project.relative(file).startsWith("sdk/"))
                .filter(file -> listed.values().stream()
                                .filter(other -> other.present.contains(file))
                                .count()
                        == 1)
                .toList();
        return own.stream()
                .filter(file -> String.valueOf(file.getFileName()).equals(name.component() + ".cml"))
                .findFirst()
                .or(() -> own.stream()
                        .filter(file -> !isAlternative(file, members))
                        .findFirst())
                .or(() -> own.stream().findFirst())
                .orElse(null);
    }

    /** Whether another member declares one of its children too, so that no product has both. */
    private boolean isAlternative(Path file, Set<Path> members) {
        Set<String> children = project.ask(CHILD_NAMES, file);
        return members.stream()
                .anyMatch(other ->
                        !other.equals(file) && !Collections.disjoint(children, project.ask(CHILD_NAMES, other)));
    }

    private void add(Name name, Path main, Set<Path> members) {
        Listed list = listed.getOrDefault(name, new Listed());
        List<Path> shards =
                members.stream().filter(file -> !file.equals(main)).sorted().toList();
        realms.put(
                main,
                new MergedRealm(
                        name.packageName(),
                        name.component(),
                        main,
                        shards,
                        List.copyOf(list.absent),
                        list.whole && list.absent.isEmpty()));
    }
}
