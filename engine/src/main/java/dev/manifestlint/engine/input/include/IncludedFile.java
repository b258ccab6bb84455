package dev.manifestlint.engine.input.include;

import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.source.SourceFile;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One file of a merged manifest.
 *
 * @param includer null for the main file
 * @param includedAt the include string in the includer; null for the main file and for an assembly shard
 */
public record IncludedFile(
        Document document,
        @Nullable IncludedFile includer,
        @Nullable Span includedAt) {
    public SourceFile file() {
        return document.file();
    }

    /** The include strings that lead from the main file to this one. */
    public List<Span> chain() {
        List<Span> chain = includer == null ? new ArrayList<>() : includer.chain();
        if (includedAt != null) {
            chain.add(includedAt);
        }
        return chain;
    }
}
