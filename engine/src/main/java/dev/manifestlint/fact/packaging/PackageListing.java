package dev.manifestlint.fact.packaging;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.finding.Spelling;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The destinations of the package given with {@code --package-manifest}, as set against one component. */
public record PackageListing(Manifest manifest, String path, Set<String> destinations) {
    /** A disabled test is installed under {@code test/disabled/}, and still counts. The archive {@code meta/} may hold anything. */
    public boolean has(String file) {
        return destinations.contains(file)
                || (file.startsWith("meta/") && destinations.contains("meta/"))
                || (file.startsWith("test/")
                        && destinations.contains("test/disabled/" + file.substring("test/".length())));
    }

    /** Null if the package is empty. */
    public @Nullable String nearest(String file) {
        return Spelling.leastDistant(
                file,
                destinations.stream().filter(path -> !path.equals("meta/")).toList());
    }
}
