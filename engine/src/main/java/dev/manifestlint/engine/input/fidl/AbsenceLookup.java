package dev.manifestlint.engine.input.fidl;

import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.base.TypoIndex;
import dev.manifestlint.engine.platform.Protocols;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.fact.fidl.Absence;
import dev.manifestlint.fact.fidl.Deprecation;
import dev.manifestlint.fact.fidl.NearName;
import dev.manifestlint.finding.Spelling;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Looks for what a name that FIDL does not declare may have been meant to be. */
final class AbsenceLookup {
    private static final Query<Project, String, List<String>> MEMBERS = Query.derived(AbsenceLookup::findMembers);
    private static final Query<Project, Boolean, TypoIndex> LIBRARIES =
            Query.derived((project, unused) -> new TypoIndex(Fidl.libraryNames(project), TypoDetector.LONGEST_CHANGE));
    private static final Query<Project, String, TypoIndex> DECLARED = Query.derived((project, library) -> new TypoIndex(
            declarationsIn(project, library).stream().map(FidlDeclaration::name).toList(),
            TypoDetector.LONGEST_CHANGE));

    private final Project project;
    private final String name;
    private final ProtocolName parts;

    private AbsenceLookup(Project project, String name) {
        this.project = project;
        this.name = name;
        this.parts = ProtocolName.of(name);
    }

    /** Null if the name is known to be real, or nothing is known about it. */
    static @Nullable Absence of(Project project, String name) {
        return new AbsenceLookup(project, name).find();
    }

    private @Nullable Absence find() {
        FidlLibrary library = Fidl.library(project, parts.library());
        // FIDL on disk takes precedence over the table, but may be older than the platform that the component runs on.
        if (Protocols.isCurrent(parts.stem()) || (library == null && Protocols.isReal(parts.stem()))) {
            return null;
        } else if (!parts.hasCapitalIdentifier()) {
            FidlLibrary named = Fidl.library(project, name);
            if (named != null || (name.startsWith("fuchsia.") && name.equals(name.toLowerCase(Locale.ROOT)))) {
                return ofLibraryName(named);
            }
        }
        if (library != null && library.span() == null) {
            return null;
        } else if (library != null && parts.hasCapitalIdentifier()) {
            return new Absence(parts.library(), library.span(), false, membersOf(parts.library()), nearIn(library));
        }
        NearName near = typo();
        return near == null ? null : new Absence(parts.library(), null, false, List.of(), near);
    }

    private Absence ofLibraryName(@Nullable FidlLibrary library) {
        List<String> members = library == null
                ? Protocols.wellKnown().stream()
                        .filter(each -> ProtocolName.of(each).library().equals(name))
                        .toList()
                : membersOf(name);
        NearName near = members.size() == 1 ? near(members.get(0)) : library == null ? typo() : null;
        return new Absence(name, library == null ? null : library.span(), true, members, near);
    }

    /** The name is known to be wrong, so a looser likeness will do. */
    private @Nullable NearName nearIn(FidlLibrary library) {
        FidlDeclaration renamed = library.byOwnName().get(parts.stem());
        if (renamed != null) {
            return near(renamed.name());
        }
        NearName typo = typo();
        if (typo != null) {
            return typo;
        }
        for (String other : librariesAround(parts.library())) {
            String moved = other + "." + parts.identifier();
            if (Collections.binarySearch(membersOf(other), moved) >= 0) {
                return near(moved);
            }
        }
        String nearest = Spelling.nearest(parts.stem(), membersOf(parts.library()));
        return nearest == null ? null : near(nearest);
    }

    /** The libraries that contain this one, such as {@code a} for {@code a.b}, and those that it contains. */
    private List<String> librariesAround(String library) {
        List<String> around = new ArrayList<>(project.ask(LIBRARIES, true).prefixesOf(library));
        around.removeIf(other -> !library.startsWith(other + "."));
        around.addAll(Fidl.libraryNames(project).subSet(library + ".", library + "." + Character.MAX_VALUE));
        return around;
    }

    private @Nullable NearName typo() {
        String stem = parts.stem();
        TypoIndex index = project.ask(LIBRARIES, true);
        Set<String> libraries = new TreeSet<>(index.near(parts.library()));
        libraries.removeIf(library -> !TypoDetector.isTypo(stem, library + "." + parts.identifier()));
        libraries.addAll(index.prefixesOf(name));
        Set<String> candidates = new LinkedHashSet<>();
        for (String library : libraries) {
            candidates.addAll(project.ask(DECLARED, library).near(stem));
            if (!parts.suffix().isEmpty()) {
                candidates.addAll(project.ask(DECLARED, library).prefixesOf(name));
            }
        }
        for (Collection<String> names : List.of(candidates, Protocols.wellKnown())) {
            for (String real : names) {
                if (TypoDetector.isTypo(stem, real)) {
                    return near(real);
                } else if (!parts.suffix().isEmpty() && name.equalsIgnoreCase(real)) {
                    // A capital in the library made the rest look like a suffix.
                    return new NearName(real, spanOf(real));
                }
            }
        }
        return null;
    }

    private NearName near(String real) {
        return new NearName(real + parts.suffix(), spanOf(real));
    }

    private @Nullable Span spanOf(String real) {
        FidlDeclaration declaration = Fidl.declarationOf(project, real);
        return declaration == null ? null : declaration.span();
    }

    /** The names in a library that are worth proposing, sorted. */
    private List<String> membersOf(String library) {
        return project.ask(MEMBERS, library);
    }

    private static List<FidlDeclaration> declarationsIn(Project project, String library) {
        return Objects.requireNonNullElse(Fidl.library(project, library), FidlLibrary.UNKNOWN)
                .declarations();
    }

    private static List<String> findMembers(Project project, String library) {
        Set<String> names = new TreeSet<>();
        for (FidlDeclaration declaration : declarationsIn(project, library)) {
            Deprecation deprecation = Fidl.deprecationOf(project, declaration);
            if (declaration.discoverable() && (deprecation == null || !deprecation.removed())) {
                names.add(declaration.name());
            }
        }
        return List.copyOf(names);
    }
}
