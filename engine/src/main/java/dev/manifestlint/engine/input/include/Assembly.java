package dev.manifestlint.engine.input.include;

import dev.manifestlint.engine.base.PathProximity;
import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.input.build.BuildGraph;
import dev.manifestlint.engine.platform.AssembledRealm;
import dev.manifestlint.engine.project.Inventory;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Which shards product assembly may merge into which base files, though no {@code include} connects them. */
public final class Assembly {
    private static final Query<Project, Boolean, Map<Path, List<Path>>> SHARDS_BY_BASE =
            Query.derived((project, unused) -> find(project));

    /** A separate query for each base, so that adding a shard invalidates only the base that it belongs to. */
    private static final Query<Project, Path, List<Path>> SHARDS =
            Query.derived((project, base) -> shardsByBase(project).getOrDefault(base, List.of()));

    private Assembly() {}

    /**
     * The shards of each base file that has any. In 2021 there were no such shards, and the bases were whole manifests.
     */
    public static Map<Path, List<Path>> shardsByBase(Project project) {
        return project.ask(SHARDS_BY_BASE, true);
    }

    /** The shards that may be merged into a file, sorted. Empty unless the file is a base. */
    public static List<Path> shardsOf(Project project, Path file) {
        for (AssembledRealm realm : AssembledRealm.all()) {
            if (file.endsWith(realm.baseFileName())) {
                return project.ask(SHARDS, file);
            }
        }
        return List.of();
    }

    private static Map<Path, List<Path>> find(Project project) {
        Map<Path, List<Path>> shardsByBase = new TreeMap<>();
        BuildGraph build = BuildGraph.of(project);
        List<Path> files = Inventory.of(project, Format.CML);
        for (AssembledRealm realm : AssembledRealm.all()) {
            String suffix = realm.shardSuffix();
            String baseName = realm.baseFileName();
            List<Path> bases = new ArrayList<>();
            Set<Path> listed = build.shardsListedFor(realm);
            Set<Path> shards = new TreeSet<>();
            for (Path file : files) {
                String name = String.valueOf(file.getFileName());
                if (name.equals(baseName)) {
                    bases.add(file);
                } else if (listed.contains(file) || (name.endsWith(suffix) && !build.isListedAsShard(file))) {
                    shards.add(file);
                }
            }
            List<Path> usual = new ArrayList<>(bases);
            usual.removeIf(base -> !base.endsWith(realm.base()));
            // Many tests have their own root.cml. The build installs those unchanged, so they are not bases.
            bases.removeIf(base -> !build.installsOf(base).isEmpty());
            for (Path shard : shards) {
                for (Path base : PathProximity.nearest(usual.isEmpty() ? bases : usual, shard)) {
                    shardsByBase
                            .computeIfAbsent(base, unused -> new ArrayList<>())
                            .add(shard);
                }
            }
        }
        return shardsByBase;
    }
}
