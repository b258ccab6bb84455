package dev.manifestlint.fact.packaging;

import dev.manifestlint.source.Span;
import java.util.List;

/**
 * Where package entries come from.
 *
 * @param label the GN label, their own or inherited; empty if there is none
 * @param includedVia the {@code file} values that lead to their manifest, outermost first
 */
public record Origin(String label, List<Span> includedVia) {}
