package dev.manifestlint.fact.cml;

import dev.manifestlint.dialect.Compilers;
import dev.manifestlint.fact.Derived;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;

/**
 * An edge of the graph that must have no cycle: {@code target} cannot stop after {@code source}.
 *
 * @param source a node, such as {@code self}, {@code #child} or {@code storage data}
 * @param countedBy the compilers that draw this edge; {@code NEITHER} marks one from syntax that only today's knows
 */
public record Dependency(Manifest manifest, String source, String target, Span span, int order, Compilers countedBy)
        implements Derived {
    public static Dependency of(Routed route, String source, String target, Compilers countedBy) {
        return new Dependency(route.manifest(), source, target, route.source().span(), route.order(), countedBy);
    }
}
