package dev.manifestlint.engine.input.policy;

import dev.manifestlint.engine.base.PathProximity;
import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.base.Wildcard;
import dev.manifestlint.engine.input.monikers.RootRealm;
import dev.manifestlint.engine.pattern.FilePattern;
import dev.manifestlint.engine.platform.Row;
import dev.manifestlint.engine.platform.Table;
import dev.manifestlint.engine.project.Inventory;
import dev.manifestlint.engine.project.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the policy's files. Assembly picks them by name from one folder. Other files that have a {@code
 * security_policy} configure nested component managers, whose monikers start at another root.
 */
final class PolicyFiles {
    static final List<FilePattern> CANDIDATES = FilePattern.of("*.json5");

    private static final Wildcard NAME = new Wildcard("component_manager_policy*.json5");
    private static final String USUAL_FOLDER = "security/policy";
    private static final String SUBSYSTEMS = "subsystems";

    private static final Query<Project, Boolean, List<Path>> ALL =
            Query.derived((project, unused) -> Inventory.matching(project, CANDIDATES).stream()
                    .filter(file -> isPolicy(project, file))
                    .toList());

    private PolicyFiles() {}

    static List<Path> in(Project project) {
        return project.ask(ALL, true);
    }

    /** The rows of the files that assembly always picks, in the order of merging. */
    private static Map<String, Row> rows() {
        return Table.SECURITY_POLICY.rowsOfType("file");
    }

    /** Null for a file that only some products merge in. */
    static @Nullable Row rowOf(Path file) {
        for (Map.Entry<String, Row> row : rows().entrySet()) {
            if (file.endsWith(row.getKey()) && !file.resolveSibling("").endsWith(SUBSYSTEMS)) {
                return row.getValue();
            }
        }
        return null;
    }

    static boolean hasRole(Path file, String role) {
        Row row = rowOf(file);
        return row != null && row.text("role").equals(role);
    }

    static boolean isNamedLikePolicy(Path file) {
        String name = String.valueOf(file.getFileName());
        return NAME.matches(name) || (name.endsWith(".json5") && hasRole(file, "settings"));
    }

    /** A product's own additions may have such a name too, but they are in another format and another folder. */
    static boolean isPolicy(Project project, Path file) {
        return isNamedLikePolicy(file)
                && (hasRole(file, "settings")
                        || folderOf(file).endsWith(USUAL_FOLDER)
                        || project.namesIn(folderOf(file)).stream()
                                .anyMatch(name -> NAME.matches(name) && hasRole(Path.of(name), "base")));
    }

    private static Path folderOf(Path file) {
        Path folder = file.resolveSibling("");
        return folder.endsWith(SUBSYSTEMS) ? folder.resolveSibling("") : folder;
    }

    /** Splits files into the policies that they make up, each in the order of merging. */
    static List<List<Path>> policiesAmong(Collection<Path> files) {
        Map<Path, List<Path>> byFolder = new TreeMap<>();
        List<Path> bases = files.stream().filter(file -> hasRole(file, "base")).toList();
        for (Path file : files) {
            List<Path> nearest = hasRole(file, "settings") ? PathProximity.nearest(bases, file) : List.of();
            byFolder.computeIfAbsent(folderOf(nearest.isEmpty() ? file : nearest.get(0)), unused -> new ArrayList<>())
                    .add(file);
        }
        List<Row> order = List.copyOf(rows().values());
        Comparator<Path> merging = Comparator.comparing((Path file) -> {
            Row row = rowOf(file);
            return row == null ? order.size() : order.indexOf(row);
        });
        return byFolder.values().stream()
                .map(policy -> policy.stream()
                        .sorted(merging.thenComparing(Comparator.naturalOrder()))
                        .toList())
                .toList();
    }

    /** The files of the policy that governs the root's realm; none without a root or a base file. */
    static List<Path> governing(Project project) {
        List<Path> bases =
                in(project).stream().filter(file -> hasRole(file, "base")).toList();
        Path root = bases.isEmpty() ? null : RootRealm.of(project);
        if (root == null) {
            return List.of();
        }
        Path base = PathProximity.nearest(bases, root).get(0);
        return policiesAmong(in(project)).stream()
                .filter(policy -> policy.contains(base))
                .findFirst()
                .orElseThrow();
    }
}
