package dev.manifestlint.fact.fidl;

import dev.manifestlint.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a name that no FIDL on disk declares.
 *
 * @param library the library that the name points to, which is all of it if it names a library
 * @param libraryAt where that library is declared; null if it is not on disk
 * @param members the names that the library is known to have
 */
public record Absence(
        String library,
        @Nullable Span libraryAt,
        boolean namesLibrary,
        List<String> members,
        @Nullable NearName near) {
    public boolean libraryOnDisk() {
        return libraryAt != null;
    }
}
