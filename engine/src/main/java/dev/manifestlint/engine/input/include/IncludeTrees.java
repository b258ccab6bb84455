package dev.manifestlint.engine.input.include;

import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.platform.SdkShard;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.include.Include;
import dev.manifestlint.fact.include.Include.Outcome;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows the includes of one format down from a manifest. */
public final class IncludeTrees {
    private final Format format;
    private final Set<String> topLevelKeys;
    private final Query<Project, Path, IncludeTree> trees = Query.derived(this::follow);
    private final Query<Project, Path, IncludeTree> assembledTrees = Query.derived(this::assemble);
    private final Query<Project, Path, List<Path>> members = Query.derived((project, main) -> {
        List<Path> paths = new ArrayList<>();
        assembled(project, main).files().forEach(file -> paths.add(file.file().location()));
        return paths;
    });

    /** Each instance has its own cached queries, so create only one instance for a format. */
    public IncludeTrees(Format format, Set<String> topLevelKeys) {
        this.format = format;
        this.topLevelKeys = topLevelKeys;
    }

    public IncludeTree of(Project project, Path main) {
        return project.ask(trees, main);
    }

    /** The tree with every shard that product assembly may merge in. For most manifests this equals {@link #of}. */
    public IncludeTree assembled(Project project, Path main) {
        IncludeTree own = of(project, main);
        return own.manifest().assembled() ? project.ask(assembledTrees, main) : own;
    }

    /** The paths of the files in an {@link #assembled} tree. They change far less often than the tree does. */
    public List<Path> membersOf(Project project, Path main) {
        return project.ask(members, main);
    }

    /** All the files of some manifests. */
    public Set<Path> filesOf(Project project, Collection<Path> manifests) {
        Set<Path> files = new HashSet<>();
        manifests.forEach(manifest -> files.addAll(membersOf(project, manifest)));
        return files;
    }

    /**
     * The other manifests that can report a mistake in some named ones: those that include one, and those on an include
     * cycle with one, since each file on a cycle finds it at another place.
     */
    public Set<Path> contextOf(Project project, List<Path> named) {
        Set<Path> context = Includers.of(project, format, named);
        for (IncludeTree tree : project.askAll(trees, named)) {
            if (tree.includes().stream().anyMatch(include -> include.outcome() == Outcome.CYCLE)) {
                tree.files().forEach(included -> context.add(included.file().location()));
            }
        }
        named.forEach(context::remove);
        return context;
    }

    private IncludeTree follow(Project project, Path main) {
        Document document = project.document(main);
        boolean assembled = format == Format.CML && Assembly.realmOf(project, main) != null;
        boolean fragment = assembled || Fragments.isFragment(project, new Target(main, format));
        Manifest manifest =
                new Manifest(document.opening(), format, project.settings().dialect(), fragment, assembled);
        IncludeTree tree = new IncludeTree(manifest, new ArrayList<>(), new ArrayList<>());
        visit(project, new IncludedFile(document, null, null), tree, new HashSet<>(List.of(main)), new ArrayList<>());
        return tree;
    }

    private IncludeTree assemble(Project project, Path base) {
        IncludeTree tree = new IncludeTree(of(project, base).manifest(), new ArrayList<>(), new ArrayList<>());
        IncludedFile main = new IncludedFile(project.document(base), null, null);
        Set<Path> seen = new HashSet<>(List.of(base));
        for (Path shard :
                Objects.requireNonNull(Assembly.realmOf(project, base)).shards()) {
            if (seen.add(shard)) {
                visit(project, new IncludedFile(project.document(shard), main, null), tree, seen, new ArrayList<>());
            }
        }
        visit(project, main, tree, seen, new ArrayList<>());
        return tree;
    }

    private void visit(Project project, IncludedFile current, IncludeTree tree, Set<Path> seen, List<Path> open) {
        Path path = current.file().location();
        open.add(path);
        List<IncludeEdge> edges = current.document().root() == null ? List.of() : project.ask(IncludeEdge.FROM, path);
        for (IncludeEdge edge : edges) {
            Path target = edge.target();
            Outcome outcome = outcomeOf(target, open, file -> isManifest(project, file));
            tree.includes().add(fact(project, tree.manifest(), edge, outcome, open));
            if (target != null && outcome == Outcome.FOUND && seen.add(target)) {
                visit(
                        project,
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

    /**
     * The outcome of an include.
     *
     * @param target the included file, or null if it was not found
     * @param open the chain of files being read, which ends with the includer
     */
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

    /**
     * A shard may have any name. However, findings quote the file's text, so a file without a manifest's extension is
     * read only if all its top-level keys are a manifest's.
     */
    private boolean isManifest(Project project, Path file) {
        if (Format.byName(project.realPath(file)) == format) {
            return true;
        }
        return project.document(file).root() instanceof ObjectNode root
                && root.members().stream().allMatch(member -> topLevelKeys.contains(member.key()));
    }

    private static Include fact(
            Project project, Manifest manifest, IncludeEdge edge, Outcome outcome, List<Path> open) {
        String written = edge.written().value();
        Path target = edge.target();
        List<String> chain = target != null && outcome == Outcome.CYCLE ? cycleTo(target, open, project) : List.of();
        boolean missing = outcome == Outcome.MISSING;
        String meant = missing ? SdkShard.mistyped(written) : null;
        boolean wellKnown = missing && meant == null && SdkShard.named(written) != null;
        IncludeSearch search = new IncludeSearch(project);
        String near = missing && !wellKnown ? search.nearName(written, open.get(open.size() - 1)) : null;
        return new Include(
                manifest,
                edge.written().span(),
                written,
                outcome,
                search.hasExplicitSearchPath(written, wellKnown),
                wellKnown,
                chain,
                near == null ? meant : near);
    }
}
