package dev.manifestlint.fact.packaging;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.PathText;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * One file that a FINI or distribution manifest installs, with includes spliced in and renames applied.
 *
 * @param manifest the top-level manifest, which is the package
 * @param destination as written, less any {@code .} segment and doubled or trailing slash
 * @param span a FINI line, or a distribution entry's destination
 * @param first whether no earlier entry of the package has this destination
 * @param sourceMissing whether {@code --build-dir} was given and the source is not a file in it
 * @param againstFirst how its source compares with that of the first entry of its destination
 */
public record PackageEntry(
        Manifest manifest,
        String destination,
        String writtenDestination,
        String source,
        Span span,
        Origin origin,
        boolean first,
        boolean sourceMissing,
        Comparison againstFirst) {

    public String label() {
        return origin.label();
    }

    /** Whether its destination and source are good enough to compare with others. */
    public boolean installable() {
        return isInstallable(destination, writtenDestination, source);
    }

    public static boolean isInstallable(String destination, String writtenDestination, String source) {
        return !source.isEmpty() && !destination.isEmpty() && !PathText.escapes(writtenDestination);
    }

    /** The source, its label, and the includes that lead to it. */
    public String describe() {
        String label = label().isEmpty() ? "" : " from " + label();
        List<String> via = new ArrayList<>();
        origin.includedVia().forEach(include -> via.add(include.file().path()));
        return "`" + source + "`" + label
                + (via.isEmpty() ? "" : " (via " + String.join(" -> ", via) + " -> " + span.file() + ")");
    }
}
