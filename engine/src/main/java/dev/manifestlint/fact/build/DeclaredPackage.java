package dev.manifestlint.fact.build;

import dev.manifestlint.source.Span;
import java.util.Set;

/**
 * The components that the build files put into the packages of one name.
 *
 * @param span where the first of those is declared
 * @param components their manifests, as URLs name them: {@code meta/NAME.cm} or {@code meta/NAME.cmx}
 * @param known whether every target that the packages hold was read, and every component's name is known
 * @param linksElsewhere whether a program in them uses libraries that were not read, which could bring in a component
 */
public record DeclaredPackage(Span span, Set<String> components, boolean known, boolean linksElsewhere) {}
