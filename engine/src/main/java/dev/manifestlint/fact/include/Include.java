package dev.manifestlint.fact.include;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One include and what came of it.
 *
 * @param searchPathGiven whether the user said where includes are, so that a missing one is certainly missing.
 *     For a missing SDK shard, that takes an SDK on the include path
 * @param wellKnown whether the path is that of a shard that the SDK supplies
 * @param chain for a cycle, the files around it, with the first repeated at the end
 * @param nearName for a missing include, a file that exists and has nearly that path
 */
public record Include(
        Manifest manifest,
        Span span,
        String path,
        Outcome outcome,
        boolean searchPathGiven,
        boolean wellKnown,
        List<String> chain,
        @Nullable String nearName) {
    /** What came of an include. */
    public enum Outcome {
        FOUND,
        MISSING,
        CYCLE,
        TOO_DEEP,
        /** The path leads to a file that is neither named nor shaped like a manifest. */
        NOT_A_MANIFEST
    }
}
