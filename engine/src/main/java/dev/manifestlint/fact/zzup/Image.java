package dev.manifestlint.fact.zzup;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One image of a layout or archive.
 *
 * @param manifest its {@code .manifest.json}; null if there is none at its root
 * @param repositories the names that it is tagged with, less their tags
 * @param platforms such as " for linux/arm64"; empty unless its other platforms differ
 */
public record Image(Span span, @Nullable Manifest manifest, List<String> repositories, String platforms) {
    /** Whether a package name fits any of them, or there is none to go by. */
    public boolean isNamed(String name) {
        return repositories.isEmpty() || repositories.stream().anyMatch(repository -> namesMatch(name, repository));
    }

    /** Registry and owner may be left out, and {@code owner-image} may stand for {@code owner/image}. */
    public static boolean namesMatch(String name, String repository) {
        String slashed = "/" + repository;
        int owner = slashed.lastIndexOf('/', slashed.lastIndexOf('/') - 1);
        return slashed.endsWith("/" + name)
                || name.endsWith(slashed)
                || slashed.substring(owner + 1).replace('/', '-').equals(name);
    }
}
