package dev.manifestlint.engine.project;

import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.engine.base.Memo;
import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.vfs.FileTree;
import dev.manifestlint.fact.input.LoadedFile;
import dev.manifestlint.source.Format;
import dev.manifestlint.source.SourceFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One revision of a source tree, as the engine reads it. Whatever is asked through it is worked out once, and a later
 * revision works out again only what a change reaches. Safe for use by several threads.
 */
public final class Project {
    private static final Query<Project, Path, FileTree.Kind> KIND =
            Query.input(Project::layout, (project, path) -> project.tree.kind(path));
    private static final Query<Project, Path, Path> REAL_PATH =
            Query.input(Project::layout, (project, path) -> project.tree.realPath(path));
    private static final Query<Project, Path, List<String>> NAMES = Query.input(Project::layout, Project::listNames);
    private static final Query<Project, Boolean, FileTree> WHOLE_TREE =
            Query.input((project, unused) -> new Query.Fleeting(project.tree), (project, unused) -> project.tree);
    private static final Query<Project, Boolean, Selection> SELECTION = Query.input(
            (project, unused) -> new Query.Fleeting(project.selection), (project, unused) -> project.selection);

    private static final Query<Project, Boolean, ExtraRoots> EXTRA_ROOTS =
            Query.input((project, unused) -> project.extraRoots, (project, unused) -> project.extraRoots);

    private static final Query<Project, Target, List<Unit>> UNITS =
            Query.derived((project, target) -> project.kindOf(target.format()).read(project, target));

    private final List<InputKind> kinds;
    private final Settings settings;
    private final FileTree tree;
    private final Object layout;
    private final Selection selection;
    private final ExtraRoots extraRoots;
    private final Memo<Project> memo;

    public Project(List<InputKind> kinds, Settings settings, FileTree tree) {
        this(kinds, settings, tree, Selection.NONE, ExtraRoots.NONE, new Memo<>());
    }

    private Project(
            List<InputKind> kinds,
            Settings settings,
            FileTree tree,
            Selection selection,
            ExtraRoots extraRoots,
            Memo<Project> memo) {
        this.kinds = kinds;
        this.settings = settings;
        this.tree = tree;
        this.layout = tree.layout();
        this.selection = selection;
        this.extraRoots = extraRoots;
        this.memo = memo;
    }

    /** The same project with other files. */
    public Project on(FileTree other) {
        return new Project(
                kinds,
                settings,
                other,
                selection,
                extraRoots,
                memo.next(other.layout().equals(layout)));
    }

    /** The same project, with whatever a selection names counting as part of it, wherever that lies. */
    public Project including(Selection named) {
        ExtraRoots added = ExtraRoots.of(named, this);
        return new Project(kinds, settings, tree, named, added, memo.next(added.equals(extraRoots)));
    }

    /** Whether a walk of the source root finds all that a selection names. */
    public boolean contains(Selection named) {
        return ExtraRoots.of(named, this).equals(ExtraRoots.NONE);
    }

    public Settings settings() {
        return settings;
    }

    public List<InputKind> kinds() {
        return kinds;
    }

    /** Whether a file is not a manifest, and some kind {@linkplain InputKind#checksDataFile checks} it. */
    public boolean isDataFile(Path canonical) {
        for (InputKind kind : kinds) {
            if (kind.checksDataFile(this, canonical)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a file is checked if it is named without a format. */
    public boolean isCheckable(Path canonical) {
        return Format.byName(canonical) != null || isDataFile(canonical);
    }

    InputKind kindOf(Format format) {
        for (InputKind kind : kinds) {
            if (kind.formats().contains(format)) {
                return kind;
            }
        }
        throw new IllegalStateException("No input kind reads " + format);
    }

    /** What a manifest's kind reads from it. */
    public List<Unit> unitsOf(Target manifest) {
        return ask(UNITS, manifest);
    }

    /** The facts of a component manifest's content, whatever its format. */
    public List<Object> factsOf(Target manifest) {
        return unitsOf(manifest).get(0).facts();
    }

    public <K, V> V ask(Query<Project, K, V> query, K argument) {
        return memo.get(this, query, argument);
    }

    /** Asks on every core. */
    public <K, V> List<V> askAll(Query<Project, K, V> query, Collection<K> arguments) {
        return memo.getAll(this, query, List.copyOf(arguments), settings.threads());
    }

    <K, V> @Nullable V peek(Query<Project, K, V> query, K argument) {
        return memo.peek(query, argument);
    }

    /** For a reader that looks at too many files to remember each. It reads again after any change. */
    public FileTree wholeTree() {
        return ask(WHOLE_TREE, true);
    }

    /** Only for an input whose version is {@link #version}. */
    public FileTree tree() {
        return tree;
    }

    public Object version(Path path) {
        return tree.isOverlaid(path) ? new Query.Fleeting(tree.version(path)) : tree.version(path);
    }

    /** The version of an input that a link anywhere could change. */
    private Object layout(Path unused) {
        return layout;
    }

    Selection selection() {
        return ask(SELECTION, true);
    }

    ExtraRoots extraRoots() {
        return ask(EXTRA_ROOTS, true);
    }

    public FileTree.Kind kind(Path path) {
        return ask(KIND, path);
    }

    /** Whether there is anything but a folder at a path. */
    public boolean isFile(Path path) {
        return kind(path) == FileTree.Kind.FILE || kind(path) == FileTree.Kind.SPECIAL;
    }

    /** The sorted names in a folder; none if it cannot be listed. */
    public List<String> namesIn(Path folder) {
        return ask(NAMES, folder);
    }

    private List<String> listNames(Path folder) {
        try {
            return tree.list(folder).stream()
                    .map(item -> String.valueOf(item.path().getFileName()))
                    .sorted()
                    .toList();
        } catch (IOException unreadable) {
            return List.of();
        }
    }

    /** A path with its links followed, as far as it exists. */
    public Path realPath(Path path) {
        return ask(REAL_PATH, path);
    }

    /** The one path by which a file is known. A link is followed unless it leads out of the source root. */
    public Path canonical(Path path) {
        Path real = realPath(path);
        Path written = path.toAbsolutePath().normalize();
        return real.startsWith(settings.sourceRoot()) || !written.startsWith(settings.sourceRoot()) ? real : written;
    }

    /** A path as reports show it. */
    public String relative(Path path) {
        return SourceRoot.relative(settings.sourceRoot(), path);
    }

    public boolean isExcluded(Path path) {
        return !settings.excludes().isEmpty() && settings.excludes().matches(relative(path));
    }

    public LoadedFile load(Path canonical, int mostBytes) {
        return Sources.load(this, canonical, mostBytes);
    }

    public Document document(Path canonical) {
        return document(canonical, Limits.MANIFEST_BYTES);
    }

    public Document document(Path canonical, int mostBytes) {
        return Sources.document(this, canonical, mostBytes);
    }

    /** The file's syntax tree if it has been parsed as JSON or JSON5, else null. */
    public @Nullable Document parsed(SourceFile file) {
        return Sources.parsed(this, file);
    }
}
