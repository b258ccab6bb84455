package dev.manifestlint.engine.input.include;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.input.build.CompiledPackages;
import dev.manifestlint.engine.platform.Row;
import dev.manifestlint.engine.platform.Table;
import dev.manifestlint.engine.project.Checkout;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Settings;
import dev.manifestlint.finding.Spelling;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Resolves include strings to files, looking wherever either compiler would look. */
public final class IncludeSearch {
    private static final Query<Project, Path, Boolean> HOLDS_SDK = Query.derived(IncludeSearch::holdsSdk);

    private final Project project;
    private final List<Path> searchPath;
    private final List<Path> roots;

    public IncludeSearch(Project project) {
        this.project = project;
        Settings settings = project.settings();
        Path root = settings.sourceRoot();
        searchPath =
                settings.includePaths().isEmpty() ? List.of(root, root.resolve("sdk/lib")) : settings.includePaths();
        Path includeRoot = settings.includeRoot();
        // Without a root, the 2021 compiler uses its include path and today's the working directory.
        roots = includeRoot != null ? List.of(includeRoot) : defaultRoots(settings);
    }

    private static List<Path> defaultRoots(Settings settings) {
        List<Path> roots = new ArrayList<>(settings.includePaths());
        roots.add(settings.sourceRoot());
        roots.add(settings.workingDirectory());
        return roots;
    }

    /**
     * Whether the user said where this include is. An include path that holds only the project's own shards says
     * nothing about the SDK's, except under the dialect of 2021, where every shard must be on disk.
     */
    boolean hasExplicitSearchPath(String include, boolean sdkShard) {
        Settings settings = project.settings();
        List<Path> given = new ArrayList<>(settings.includePaths());
        Path includeRoot = settings.includeRoot();
        if (include.startsWith("//") && includeRoot != null) {
            given.add(includeRoot);
        }
        return (sdkShard && settings.dialect() != Dialect.V2021)
                ? given.stream().anyMatch(folder -> project.ask(HOLDS_SDK, folder))
                : !given.isEmpty();
    }

    /** Whether a folder has any known shard, directly or where Fuchsia's tree or an SDK keeps them. */
    private static boolean holdsSdk(Project project, Path folder) {
        for (Row shard : Table.SDK_SHARDS.rows()) {
            // A name that starts with a tilde is a pattern, not a path.
            if (!shard.name().startsWith("~")) {
                for (String place : List.of("", "sdk/lib/", "pkg/")) {
                    String stem = place + shard.name();
                    if (project.isFile(folder.resolve(stem + ".shard.cml"))
                            || project.isFile(folder.resolve(stem + ".shard.cmx"))) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** The canonical path of the included file, or null. */
    public @Nullable Path find(String include, Path includer) {
        for (Path candidate : candidates(include, includer)) {
            if (project.isFile(candidate)) {
                return project.canonical(candidate);
            }
        }
        Path elsewhere = include.startsWith("//") && project.settings().includeRoot() == null
                ? findInCheckout(include.substring(2), includer)
                : null;
        return elsewhere != null ? elsewhere : CompiledPackages.sourceOf(project, include, includer);
    }

    private @Nullable Path findInCheckout(String path, Path includer) {
        try {
            for (Path candidate : Checkout.otherPlaces(project, path, Objects.requireNonNull(includer.getParent()))) {
                // A shard often includes another shard of the same name, so it must not be resolved to itself.
                if (project.isFile(candidate) && !project.canonical(candidate).equals(includer)) {
                    return project.canonical(candidate);
                }
            }
            return null;
        } catch (InvalidPathException notAPath) {
            return null;
        }
    }

    /** The same include with the name of a similar file that does exist, or null. */
    @Nullable
    String nearName(String include, Path includer) {
        String name = include.substring(include.lastIndexOf('/') + 1);
        int ending = name.indexOf('.') < 0 ? name.length() : name.indexOf('.');
        for (Path candidate : candidates(include, includer)) {
            Path folder = candidate.getParent();
            List<String> siblings =
                    folder == null || !folder.startsWith(project.settings().sourceRoot())
                            ? List.of()
                            : project.namesIn(folder);
            // Only stems are compared: a shared ending such as ".shard.cml" makes any two names look alike.
            List<String> stems = siblings.stream()
                    .filter(sibling -> sibling.endsWith(name.substring(ending)))
                    .map(sibling -> sibling.substring(0, sibling.length() - name.length() + ending))
                    .sorted()
                    .toList();
            String near = Spelling.nearest(name.substring(0, ending), stems);
            if (near != null) {
                return include.substring(0, include.length() - name.length()) + near + name.substring(ending);
            }
        }
        return null;
    }

    private List<Path> candidates(String include, Path includer) {
        boolean rooted = include.startsWith("//");
        List<Path> bases = new ArrayList<>(rooted ? roots : searchPath);
        if (!rooted) {
            List<Path> local = List.of(
                    Objects.requireNonNull(includer.getParent()),
                    project.settings().workingDirectory());
            bases.addAll(project.settings().dialect() == Dialect.V2021 ? bases.size() : 0, local);
        }
        try {
            List<Path> candidates = new ArrayList<>(bases.size());
            for (Path base : bases) {
                candidates.add(
                        base.resolve(rooted ? include.substring(2) : include).normalize());
            }
            return candidates;
        } catch (InvalidPathException notAPath) {
            return List.of();
        }
    }
}
