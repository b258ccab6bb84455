package dev.manifestlint.fact.build;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.finding.Spelling;
import dev.manifestlint.source.Span;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A child's URL that names a subpackage, set against one package that holds the manifest.
 *
 * @param name the subpackage that the URL names
 * @param holderAt where the package is declared
 * @param subpackages all that the package has, each by the name that URLs use and with its own name
 */
public record SubpackageUrl(
        Manifest manifest, Span span, String name, String holder, Span holderAt, Map<String, String> subpackages) {
    /** What the package calls the subpackage if it renames it, or else a near name, or null. */
    public @Nullable String likeliest() {
        for (Map.Entry<String, String> subpackage : subpackages.entrySet()) {
            if (subpackage.getValue().equals(name)) {
                return subpackage.getKey();
            }
        }
        return Spelling.nearest(name, subpackages.keySet());
    }
}
