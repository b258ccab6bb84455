package dev.manifestlint.engine.input.packaging;

import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.vfs.FileTree;
import dev.manifestlint.engine.vfs.SourceLoader;
import dev.manifestlint.source.Format;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells by its start whether a {@code *.manifest} file is FINI, a distribution manifest or another tool's. */
final class BuildManifests {
    private static final int SNIFFED_BYTES = 1 << 16;
    private static final int SNIFFED_LINES = 1_000;
    private static final Pattern DISTRIBUTION = Pattern.compile(
            "\\s*+\\[\\s*+\\{.*?\"(destination|copy_from|renamed_source)\"\\s*+:|\\s*+\\[\\s*+\\{\\s*+(\"label\"[^,]*+,\\s*+)?\"file\"\\s*+:\\s*+\"[^\"]*+\"\\s*+(,\\s*+\"label\"[^,}]*+)?}",
            Pattern.DOTALL);
    private static final Pattern ENTRY = Pattern.compile("[^=\"'<>:#;\\[]++=(?!\\w++://)[^\"'<>]*+");

    private static final Query<Project, Path, Optional<Format>> FORMAT =
            Query.input(Project::version, (project, path) -> Optional.ofNullable(sniff(path, project)));

    private BuildManifests() {}

    /** Null if it is another tool's, or cannot be read. */
    static @Nullable Format formatOf(Path path, Project project) {
        return project.ask(FORMAT, path).orElse(null);
    }

    /** Whether at least half of the lines are entries. That is enough for a file that the user says is a manifest. */
    static boolean mayBeFini(String text) {
        List<String> lines = text.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .limit(SNIFFED_LINES)
                .toList();
        return lines.stream().filter(line -> ENTRY.matcher(line).matches()).count() * 2 >= lines.size();
    }

    private static @Nullable Format sniff(Path path, Project project) {
        String text = startOf(path, project);
        if (DISTRIBUTION.matcher(text).lookingAt()) {
            return Format.DISTRIBUTION;
        }
        List<String> lines =
                text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
        List<String> entries =
                lines.stream().filter(line -> ENTRY.matcher(line).matches()).toList();
        // Settings files look the same but for their slashes.
        boolean slashInDestination = entries.stream().anyMatch(line -> line.lastIndexOf('/', line.indexOf('=')) >= 0);
        boolean slashInEverySource = entries.size() == lines.size()
                && entries.stream().allMatch(line -> line.contains("/") && !line.contains(" ="));
        return !entries.isEmpty() && entries.size() * 2 >= lines.size() && (slashInDestination || slashInEverySource)
                ? Format.FINI
                : null;
    }

    private static String startOf(Path path, Project project) {
        if (project.kind(path) != FileTree.Kind.FILE) {
            return "";
        }
        try (InputStream in = project.tree().open(path)) {
            return SourceLoader.decode(path, "", in.readNBytes(SNIFFED_BYTES))
                    .file()
                    .text();
        } catch (IOException unreadable) {
            return "";
        }
    }
}
