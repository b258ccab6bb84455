package dev.manifestlint.engine.project;

import dev.manifestlint.engine.vfs.PathPatterns;
import dev.manifestlint.source.Span;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One entry of the list of collections in the configuration.
 *
 * @param file the manifest or shard that declares the collection
 * @param span the entry's key
 * @param members the patterns of the manifests that run in it
 * @param named those of the patterns that name one file, without a wildcard
 */
public record CollectionMembers(Path file, String collection, Span span, PathPatterns members, PathPatterns named) {
    // Two readings of one configuration must be equal, so that a snapshot under either shares its work.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CollectionMembers that
                && file.equals(that.file)
                && span.start() == that.span.start()
                && span.file().path().equals(that.span.file().path())
                && span.file().text().equals(that.span.file().text());
    }

    @Override
    public int hashCode() {
        return Objects.hash(file, collection);
    }
}
