package dev.manifestlint.fact.fidl;

import dev.manifestlint.source.Span;

/**
 * A name that CML routes as a protocol while FIDL declares a service, or the other way round.
 *
 * @param declaredAs {@code protocol} or {@code service}
 * @param provided whether the project serves something under that name, or renames something to it
 */
public record DeclaredOtherwise(Mention mention, String declaredAs, Span declaration, boolean provided) {}
