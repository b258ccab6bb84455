package dev.manifestlint.engine.input.fidl;

import dev.manifestlint.engine.platform.Protocols;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.fact.fidl.Absence;
import dev.manifestlint.fact.fidl.Deprecation;
import dev.manifestlint.fact.fidl.NearName;
import dev.manifestlint.finding.Spelling;
import dev.manifestlint.source.Span;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Looks for what a name that FIDL does not declare may have been meant to be. */
final class AbsenceLookup {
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
            return new Absence(parts.library(), library.span(), false, membersOf(library), nearIn(library));
        }
        NearName near = typo();
        return near == null ? null : new Absence(parts.library(), null, false, List.of(), near);
    }

    private Absence ofLibraryName(@Nullable FidlLibrary library) {
        List<String> members = library == null
                ? Protocols.wellKnown().stream()
                        .filter(each -> ProtocolName.of(each).library().equals(name))
                        .toList()
                : membersOf(library);
        NearName near = members.size() == 1 ? near(members.get(0)) : library == null ? typo() : null;
        return new Absence(name, library == null ? null : library.span(), true, members, near);
    }

    /** The name is known to be wrong, so a looser likeness will do. */
    private @Nullable NearName nearIn(FidlLibrary library) {
        for (FidlDeclaration declaration : library.declarations()) {
            if (declaration.ownName().equals(parts.stem())) {
                return near(declaration.name());
            }
        }
        NearName typo = typo();
        if (typo != null) {
            return typo;
        }
        for (String other : Fidl.libraryNames(project)) {
            if (other.startsWith(parts.library() + ".") || parts.library().startsWith(other + ".")) {
                String moved = other + "." + parts.identifier();
                if (membersOf(Fidl.library(project, other)).contains(moved)) {
                    return near(moved);
                }
            }
        }
        String nearest = Spelling.nearest(parts.stem(), membersOf(library));
        return nearest == null ? null : near(nearest);
    }

    private @Nullable NearName typo() {
        Set<String> candidates = new LinkedHashSet<>();
        String stem = parts.stem();
        for (String library : Fidl.libraryNames(project)) {
            if (name.regionMatches(true, 0, library, 0, library.length())
                    || TypoDetector.isTypo(stem, String.join(".", library, parts.identifier()))) {
                Objects.requireNonNull(Fidl.library(project, library))
                        .declarations()
                        .forEach(each -> candidates.add(each.name()));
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

    /** The names that are worth proposing. */
    private List<String> membersOf(@Nullable FidlLibrary library) {
        Set<String> names = new TreeSet<>();
        for (FidlDeclaration declaration : library == null ? List.<FidlDeclaration>of() : library.declarations()) {
            Deprecation deprecation = Fidl.deprecationOf(project, declaration);
            if (declaration.discoverable() && (deprecation == null || !deprecation.removed())) {
                names.add(declaration.name());
            }
        }
        return List.copyOf(names);
    }
}
