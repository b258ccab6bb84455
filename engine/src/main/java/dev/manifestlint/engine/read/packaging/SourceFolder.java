package dev.manifestlint.engine.read.packaging;

import dev.manifestlint.engine.project.Settings;
import dev.manifestlint.fact.PathText;
import dev.manifestlint.fact.packaging.Comparison;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where one manifest's source paths lead: the build or working directory, then the manifest's own folder. */
public final class SourceFolder {
    private final Contents contents;
    private final List<File> bases;
    private final boolean mustExist;
    /** The first entry of a destination is compared again and again. */
    private final Map<String, Optional<File>> earlierSources = new ConcurrentHashMap<>();

    SourceFolder(Settings settings, Path manifest, Contents contents) {
        Path build = settings.buildDirectory();
        this.contents = contents;
        this.bases = Stream.of(
                        build == null ? settings.workingDirectory() : build,
                        Objects.requireNonNull(manifest.getParent()))
                .distinct()
                .map(Path::toFile)
                .toList();
        this.mustExist = build != null;
    }

    /** The regular file that a path means, or null. {@link File} is used because it reports absence without an exception. */
    @Nullable
    File find(String path) {
        for (File base : bases) {
            File file = new File(path).isAbsolute() ? new File(path) : new File(base, path);
            if (file.isFile()) {
                return file;
            }
        }
        return null;
    }

    public boolean isMissing(String path) {
        return mustExist && find(path) == null;
    }

    public Comparison compare(String path, SourceFolder earlierFolder, String earlierPath) {
        boolean sameText = path.equals(earlierPath)
                || (path.startsWith("/") == earlierPath.startsWith("/")
                        && !path.contains("..")
                        && !earlierPath.contains("..")
                        && PathText.normalise(path).equals(PathText.normalise(earlierPath)));
        if (sameText) {
            return Comparison.SAME;
        }
        Optional<File> earlier = earlierFolder.earlierSources.computeIfAbsent(
                earlierPath, unused -> Optional.ofNullable(earlierFolder.find(earlierPath)));
        File file = earlier.isEmpty() ? null : find(path);
        return file == null ? Comparison.UNKNOWN : contents.compare(file, earlier.get());
    }
}
