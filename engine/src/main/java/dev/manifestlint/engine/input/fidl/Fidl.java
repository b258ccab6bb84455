package dev.manifestlint.engine.input.fidl;

import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.project.Inventory;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.fact.fidl.ApiLevel;
import dev.manifestlint.fact.fidl.Deprecation;
import dev.manifestlint.source.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The FIDL of a project: under the source root, and under {@code --fidl-path}. Each file is parsed as far as its
 * {@code library} line, and in full only once its library is asked for.
 */
public final class Fidl {
    /**
     * Which files make up each library.
     *
     * @param partial libraries beside a file whose own library cannot be told
     * @param renaming files that may give a protocol a name outside their library
     */
    private record Index(NavigableMap<String, List<Path>> files, Set<String> partial, List<Path> renaming) {}

    /** Without spans, so that most edits leave the index as it is. */
    private record Heading(String library, boolean renames) {}

    private static final Query<Project, Path, Heading> HEADING = Query.derived((project, path) -> {
        SourceFile file = text(project, path);
        return new Heading(FidlParser.libraryOf(file), mayRename(file.text()));
    });
    private static final Query<Project, Boolean, Index> INDEX = Query.derived((project, unused) -> index(project));
    private static final Query<Project, Path, Optional<FidlFile>> FILE =
            Query.derived((project, path) -> Optional.ofNullable(FidlParser.parse(text(project, path))));
    private static final Query<Project, String, Optional<FidlLibrary>> LIBRARY = Query.derived(Fidl::readLibrary);
    private static final Query<Project, Boolean, List<String>> DISCOVERABLE = Query.derived((project, unused) -> {
        Set<String> names = new TreeSet<>();
        for (Optional<FidlLibrary> library : project.askAll(LIBRARY, libraryNames(project))) {
            library.orElseThrow().declarations().stream()
                    .filter(FidlDeclaration::discoverable)
                    .forEach(declaration -> names.add(declaration.name()));
        }
        return List.copyOf(names);
    });

    private Fidl() {}

    /**
     * The declaration behind a name in a manifest, or behind an alias such as {@code a.b.P.root}; null if there is none.
     * Of several, it is the one that exists at the project's API level.
     */
    public static @Nullable FidlDeclaration declarationOf(Project project, String name) {
        List<FidlDeclaration> all = declarationsOf(project, name);
        FidlDeclaration best = null;
        ApiLevel level = levelOf(project);
        for (FidlDeclaration each : all) {
            if (best == null || rank(each.lifetime(), level) > rank(best.lifetime(), level)) {
                best = each;
            }
        }
        return best;
    }

    /** What FIDL says against a declaration at the project's API level; null if nothing. */
    public static @Nullable Deprecation deprecationOf(Project project, FidlDeclaration declaration) {
        return declaration.lifetime().at(levelOf(project));
    }

    /** The names of all services and discoverable protocols, sorted. This parses every file. */
    public static List<String> discoverableNames(Project project) {
        return project.ask(DISCOVERABLE, true);
    }

    /** A name is as usable as the best of its declarations. */
    private static int rank(Lifetime lifetime, ApiLevel level) {
        boolean marked = lifetime.at(level) != null;
        return lifetime.existsAt(level) ? (marked ? 2 : 3) : (marked ? 1 : 0);
    }

    static ApiLevel levelOf(Project project) {
        return Objects.requireNonNullElse(project.settings().apiLevel(), ApiLevel.HEAD);
    }

    private static List<FidlDeclaration> declarationsOf(Project project, String name) {
        ProtocolName parts = ProtocolName.of(name);
        FidlLibrary library = library(project, parts.library());
        List<FidlDeclaration> found = library == null ? List.of() : library.named(parts.stem());
        if (!found.isEmpty()) {
            return found;
        }
        found = new ArrayList<>();
        for (Path path : project.ask(INDEX, true).renaming()) {
            if (text(project, path).text().contains(parts.identifier())) {
                FidlLibrary other = library(project, project.ask(HEADING, path).library());
                found.addAll(other == null ? List.of() : other.named(parts.stem()));
            }
        }
        return found;
    }

    static NavigableSet<String> libraryNames(Project project) {
        return project.ask(INDEX, true).files().navigableKeySet();
    }

    /** Null if it is not on disk. */
    static @Nullable FidlLibrary library(Project project, String name) {
        return libraryNames(project).contains(name) ? project.ask(LIBRARY, name).orElse(null) : null;
    }

    private static Optional<FidlLibrary> readLibrary(Project project, String name) {
        Index index = project.ask(INDEX, true);
        List<FidlFile> files = new ArrayList<>();
        List<Path> paths = index.files().getOrDefault(name, List.of());
        for (Path path : paths) {
            project.ask(FILE, path).ifPresent(files::add);
        }
        boolean whole = files.size() == paths.size() && !index.partial().contains(name);
        return paths.isEmpty() ? Optional.empty() : Optional.of(whole ? FidlLibrary.of(files) : FidlLibrary.UNKNOWN);
    }

    private static Index index(Project project) {
        Index index = new Index(new TreeMap<>(), new HashSet<>(), new ArrayList<>());
        // An SDK is usually ignored by git.
        Set<Path> paths = Inventory.matchingUnder(project, project.settings().fidlPaths(), FidlKind.FIDL);
        paths.addAll(Inventory.matching(project, FidlKind.FIDL));
        Set<Path> unreadFolders = new HashSet<>();
        Iterator<Heading> headings = project.askAll(HEADING, paths).iterator();
        for (Path path : paths) {
            Heading heading = headings.next();
            if (heading.library().isEmpty()) {
                unreadFolders.add(path.getParent());
                continue;
            }
            index.files()
                    .computeIfAbsent(heading.library(), unused -> new ArrayList<>())
                    .add(path);
            if (heading.renames()) {
                index.renaming().add(path);
            }
        }
        if (!unreadFolders.isEmpty()) {
            index.files().forEach((library, files) -> {
                if (files.stream().anyMatch(file -> unreadFolders.contains(file.getParent()))) {
                    index.partial().add(library);
                }
            });
        }
        return index;
    }

    /** Whether some {@code @discoverable} has a dot among its arguments, as a name would. */
    private static boolean mayRename(String text) {
        String attribute = "@discoverable";
        for (int at = text.indexOf(attribute); at >= 0; at = text.indexOf(attribute, at)) {
            at += attribute.length();
            for (boolean open = text.startsWith("(", at); open && at < text.length(); open = text.charAt(at++) != ')') {
                if (text.charAt(at) == '.') {
                    return true;
                }
            }
        }
        return false;
    }

    private static SourceFile text(Project project, Path path) {
        return project.load(path, Limits.MANIFEST_BYTES).file();
    }
}
