package dev.manifestlint.fact.build;

import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.finding.Spelling;
import dev.manifestlint.source.Span;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All the programs, bind rules and resources that a build target packages with a manifest.
 *
 * @param elsewhere what the component gets without depending on it, from its template or its package
 * @param shared whether other targets install the manifest too, so that changing it could break those
 */
public record BuiltFiles(
        Manifest manifest, String target, Span span, Set<String> paths, Set<String> elsewhere, boolean shared) {
    private static final String BIND_RULES = "meta/bind/";

    public static boolean mayBeProgram(String path) {
        return !path.startsWith("meta/") && !path.startsWith("data/");
    }

    public boolean has(String path) {
        return paths.contains(path) || elsewhere.contains(path);
    }

    /** Those that a key of {@code program} could name. */
    public List<String> candidatesFor(String key) {
        return paths.stream()
                .filter(path -> key.equals("bind") ? path.startsWith(BIND_RULES) : mayBeProgram(path))
                .toList();
    }

    /** The candidates as a message lists them. */
    public String describeCandidates(String key) {
        return Messages.allOf(candidatesFor(key));
    }

    /** The only candidate, or one of the same name in another folder, or a near one; else null. */
    public @Nullable String likeliestFor(String key, String written) {
        List<String> candidates = candidatesFor(key);
        for (String candidate : candidates) {
            if (candidates.size() == 1 || nameOf(candidate).equals(nameOf(written))) {
                return candidate;
            }
        }
        return Spelling.nearest(written, candidates);
    }

    private static String nameOf(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
