package dev.manifestlint.engine.project;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.vfs.PathPatterns;
import dev.manifestlint.fact.fidl.ApiLevel;
import dev.manifestlint.fact.route.Restriction;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a run needs to know to find and read files. Paths are absolute, and the first two are real.
 *
 * @param includePaths empty if the user gave none
 * @param forcedFormat the format of every file named directly, whatever its name
 * @param apiLevel null if the user gave none
 * @param childUrls child URL to the manifest that it means
 */
public record Settings(
        Path sourceRoot,
        Path workingDirectory,
        Dialect dialect,
        List<Path> includePaths,
        @Nullable Path includeRoot,
        @Nullable Path buildDirectory,
        @Nullable Path packageManifest,
        @Nullable Format forcedFormat,
        List<Path> fidlPaths,
        @Nullable ApiLevel apiLevel,
        PathPatterns excludes,
        PathPatterns fragments,
        Map<String, Path> childUrls,
        List<CollectionMembers> collections,
        List<Restriction> restrictions,

        int threads) {

    public static Builder in(Path sourceRoot) {
        return new Builder(sourceRoot);
    }

    /** Collects settings; a null argument leaves the setting as it was. */
    public static final class Builder {
        private final Path sourceRoot;
        private Path workingDirectory;
        private Dialect dialect = Dialect.ANY;
        private List<Path> includePaths = List.of();
        private @Nullable Path includeRoot;
        private @Nullable Path buildDirectory;
        private @Nullable Path packageManifest;
        private @Nullable Format forcedFormat;
        private List<Path> fidlPaths = List.of();
        private @Nullable ApiLevel apiLevel;
        private PathPatterns excludes = PathPatterns.NONE;
        private PathPatterns fragments = PathPatterns.NONE;
        private Map<String, Path> childUrls = Map.of();

        private List<CollectionMembers> collections = List.of();
        private List<Restriction> restrictions = List.of();
        private int threads = Runtime.getRuntime().availableProcessors();

        private Builder(Path sourceRoot) {
            this.sourceRoot = sourceRoot;
            this.workingDirectory = this.sourceRoot;
        }

        public Builder workingDirectory(Path value) {
            workingDirectory = value;
            return this;
        }

        public Builder dialect(@Nullable Dialect value) {
            dialect = value == null ? dialect : value;
            return this;
        }

        public Builder includePaths(List<Path> value) {
            includePaths = value.isEmpty() ? includePaths : List.copyOf(value);
            return this;
        }

        public Builder includeRoot(@Nullable Path value) {
            includeRoot = value == null ? includeRoot : value;
            return this;
        }

        public Builder buildDirectory(@Nullable Path value) {
            buildDirectory = value == null ? buildDirectory : value;
            return this;
        }

        public Builder packageManifest(@Nullable Path value) {
            packageManifest = value == null ? packageManifest : value;
            return this;
        }

        public Builder forcedFormat(@Nullable Format value) {
            forcedFormat = value == null ? forcedFormat : value;
            return this;
        }

        public Builder fidlPaths(List<Path> value) {
            fidlPaths = value.isEmpty() ? fidlPaths : List.copyOf(value);
            return this;
        }

        public Builder apiLevel(@Nullable ApiLevel value) {
            apiLevel = value == null ? apiLevel : value;
            return this;
        }

        public Builder excludes(PathPatterns value) {
            excludes = value;
            return this;
        }

        public Builder fragments(PathPatterns value) {
            fragments = value;
            return this;
        }

        public Builder childUrls(Map<String, Path> value) {
            childUrls = Map.copyOf(value);
            return this;
        }

        public Builder collections(List<CollectionMembers> value) {
            collections = List.copyOf(value);
            return this;
        }

        public Builder restrictions(List<Restriction> value) {
            restrictions = List.copyOf(value);
            return this;
        }

        public Builder threads(int value) {
            threads = value;
            return this;
        }

        public Settings build() {
            return new Settings(
                    sourceRoot,
                    workingDirectory,
                    dialect,
                    includePaths,
                    includeRoot,
                    buildDirectory,
                    packageManifest,
                    forcedFormat,
                    fidlPaths,
                    apiLevel,
                    excludes,
                    fragments,
                    childUrls,
                    collections,
                    restrictions,
                    threads);
        }
    }
}
