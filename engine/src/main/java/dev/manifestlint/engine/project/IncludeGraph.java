package dev.manifestlint.engine.project;

import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.engine.base.Parallel;
import dev.manifestlint.engine.platform.SdkShard;
import dev.manifestlint.engine.syntax.ArrayNode;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.syntax.StringNode;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.include.Include;
import dev.manifestlint.fact.include.Include.Outcome;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The includes among a project's files of one format, followed in either direction. */
public final class IncludeGraph {
    /** With more names than this to look for, parsing every file is cheaper than searching each for them. */
    private static final int MOST_NAMES_TO_SEARCH = 16;

    private final Project project;
    private final Format format;
    private final Set<String> topLevelKeys;
    private final IncludeSearch search;
    private final Map<Path, List<Edge>> edges = new ConcurrentHashMap<>();
    private final Map<Path, Path> realPaths = new ConcurrentHashMap<>();
    private final Map<Path, Set<Path>> includers = new HashMap<>();
    private final Set<Path> unindexed;
    private final Set<String> searchedNames = new HashSet<>();
    private boolean searchedForWholeManifests;

    private record Edge(StringNode written, @Nullable Path target) {}

    /** {@code named} are the files to be checked, which may lie outside the walk of the project. */
    public IncludeGraph(Project project, Format format, Set<String> topLevelKeys, List<Path> named) {
        this.project = project;
        this.format = format;
        this.topLevelKeys = topLevelKeys;
        this.search = new IncludeSearch(project);
        this.unindexed = project.everyFile(format);
        unindexed.addAll(named);
    }

    /** The other files that include any of these, directly or not. */
    public synchronized Set<Path> includersOf(Collection<Path> files) {
        Set<Path> found = new TreeSet<>();
        for (Collection<Path> pending = files; !pending.isEmpty(); ) {
            indexThoseMentioning(pending);
            List<Path> next = new ArrayList<>();
            for (Path file : pending) {
                for (Path includer : includers.getOrDefault(file, Set.of())) {
                    if (found.add(includer)) {
                        next.add(includer);
                    }
                }
            }
            pending = next;
        }
        found.removeAll(new HashSet<>(files));
        return found;
    }

    /** Whether a file is only a part of a manifest: by its name, by the configuration, or because it is included. */
    public synchronized boolean isFragment(Path file) {
        if (isNamedLikeShard(file)) {
            return true;
        }
        indexThoseMentioning(List.of(file));
        PathPatterns listed = project.settings().fragments();
        return includers.containsKey(file) || (listed != PathPatterns.NONE && listed.matches(project.relative(file)));
    }

    public static boolean isNamedLikeShard(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.contains(".shard.") || name.contains("_shard.") || name.endsWith(".test-cml");
    }

    /** Parses only the files that could include one of these. Most include nothing but shards, which text alone shows. */
    private void indexThoseMentioning(Collection<Path> files) {
        Set<String> names = new HashSet<>();
        files.forEach(file -> names.add(String.valueOf(file.getFileName())));
        boolean shards = files.stream().anyMatch(file -> isNamedLikeShard(file) || Format.byName(file) != format);
        if (unindexed.isEmpty() || (shards ? !searchedNames.addAll(names) : searchedForWholeManifests)) {
            return;
        }
        searchedForWholeManifests |= !shards;
        List<Path> mentioning = new ArrayList<>(unindexed);
        if (!shards) {
            mentioning.removeIf(candidate -> !mentionsWholeManifest(textOf(candidate)));
        } else if (searchedNames.size() <= MOST_NAMES_TO_SEARCH) {
            mentioning.removeIf(candidate -> names.stream().noneMatch(textOf(candidate)::contains));
        }
        index(mentioning);
    }

    private boolean mentionsWholeManifest(String text) {
        String ending = "." + format.id();
        for (int at = text.indexOf(ending); at >= 0; at = text.indexOf(ending, at + 1)) {
            if (!text.startsWith(".shard", at - ".shard".length())) {
                return true;
            }
        }
        return false;
    }

    private String textOf(Path file) {
        return project.load(file, Limits.MANIFEST_BYTES).file().text();
    }

    private void index(List<Path> files) {
        List<List<Edge>> found = Parallel.map(files, project.settings().threads(), this::edgesOf);
        for (int i = 0; i < files.size(); i++) {
            Path file = files.get(i);
            unindexed.remove(file);
            for (Edge edge : found.get(i)) {
                if (edge.target() != null && !edge.target().equals(file)) {
                    includers
                            .computeIfAbsent(edge.target(), unused -> new HashSet<>())
                            .add(file);
                }
            }
        }
    }

    private List<Edge> edgesOf(Path file) {
        return edges.computeIfAbsent(file, unused -> {
            List<Edge> found = new ArrayList<>();
            if (project.document(file).root() instanceof ObjectNode root
                    && root.get("include") instanceof ArrayNode list) {
                for (StringNode include : list.strings()) {
                    found.add(new Edge(include, search.find(include.value(), file)));
                }
            }
            return found;
        });
    }

    public IncludeTree treeOf(Path main) {
        Document document = project.document(main);
        Manifest manifest =
                new Manifest(document.opening(), format, project.settings().dialect(), isFragment(main));
        IncludeTree tree = new IncludeTree(manifest, new ArrayList<>(), new ArrayList<>());
        visit(new IncludedFile(document, null, null), tree, new HashSet<>(List.of(main)), new ArrayList<>());
        return tree;
    }

    private void visit(IncludedFile current, IncludeTree tree, Set<Path> seen, List<Path> open) {
        Path path = current.file().location();
        open.add(path);
        for (Edge edge : edgesOf(path)) {
            Path target = edge.target();
            Outcome outcome = outcomeOf(target, open, this::isManifest);
            tree.includes().add(fact(tree.manifest(), edge, outcome, open));
            if (target != null && outcome == Outcome.FOUND && seen.add(target)) {
                visit(
                        new IncludedFile(
                                project.document(target),
                                current,
                                edge.written().span()),
                        tree,
                        seen,
                        open);
            }
        }
        open.remove(open.size() - 1);
        tree.files().add(current);
    }

    /** What comes of including a target, which is null if it was not found, from the last of the open files. */
    public static Outcome outcomeOf(@Nullable Path target, List<Path> open, Predicate<Path> isManifest) {
        if (target == null) {
            return Outcome.MISSING;
        } else if (open.contains(target)) {
            return Outcome.CYCLE;
        } else if (open.size() > Limits.INCLUDE_DEPTH) {
            return Outcome.TOO_DEEP;
        }
        return isManifest.test(target) ? Outcome.FOUND : Outcome.NOT_A_MANIFEST;
    }

    /** The value of {@link Include#chain} for an include of a file that is already open. */
    public static List<String> cycleTo(Path target, List<Path> open, Project project) {
        return Stream.concat(open.stream().skip(open.indexOf(target)), Stream.of(target))
                .map(project::relative)
                .toList();
    }

    /** A shard may have any name. But findings quote their file, so one with a foreign name must look the part. */
    private boolean isManifest(Path file) {
        if (Format.byName(realPaths.computeIfAbsent(file, Project::realPath)) == format) {
            return true;
        }
        return project.document(file).root() instanceof ObjectNode root
                && root.members().stream().allMatch(member -> topLevelKeys.contains(member.key()));
    }

    private Include fact(Manifest manifest, Edge edge, Outcome outcome, List<Path> open) {
        String written = edge.written().value();
        Path target = edge.target();
        List<String> chain = target != null && outcome == Outcome.CYCLE ? cycleTo(target, open, project) : List.of();
        boolean missing = outcome == Outcome.MISSING;
        boolean wellKnown = missing && SdkShard.named(written) != null;
        String near = missing && !wellKnown ? search.nearName(written, open.get(open.size() - 1)) : null;
        return new Include(
                manifest, edge.written().span(), written, outcome, search.wasDirected(written), wellKnown, chain, near);
    }
}
