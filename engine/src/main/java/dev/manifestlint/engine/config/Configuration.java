package dev.manifestlint.engine.config;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.project.CollectionMembers;
import dev.manifestlint.engine.project.Settings;
import dev.manifestlint.engine.rule.RuleCatalog;
import dev.manifestlint.engine.rule.RuleDescription;
import dev.manifestlint.engine.vfs.PathPatterns;
import dev.manifestlint.fact.Text;
import dev.manifestlint.fact.fidl.ApiLevel;
import dev.manifestlint.fact.route.Restriction;
import dev.manifestlint.finding.Level;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What {@code manifest-lint.json5} says. Paths are absolute.
 *
 * @param levels rule id or category to its level; empty for {@code off}
 */
public record Configuration(
        @Nullable Dialect dialect,
        List<Path> includePaths,
        @Nullable Path includeRoot,
        @Nullable Path buildDirectory,
        @Nullable Path baseline,
        List<Path> fidlPaths,
        @Nullable ApiLevel apiLevel,
        PathPatterns excludes,
        PathPatterns fragments,
        Map<String, Path> childUrls,
        List<CollectionMembers> collections,
        Map<String, Optional<Level>> levels,
        List<Ignore> ignores,
        List<Restriction> restrictions) {

    public static final String FILE_NAME = "manifest-lint.json5";

    public static final Configuration NONE = new Configuration(
            null,
            List.of(),
            null,
            null,
            null,
            List.of(),
            null,
            PathPatterns.NONE,
            PathPatterns.NONE,
            Map.of(),
            List.of(),
            Map.of(),
            List.of(),
            List.of());

    /** Some rules silenced in some files. */
    public record Ignore(PathPatterns paths, List<Text> rules, String reason) {}

    /** Settings with this configuration applied, for options to override. */
    public Settings.Builder settingsIn(Path sourceRoot) {
        return Settings.in(sourceRoot)
                .dialect(dialect)
                .includePaths(includePaths)
                .includeRoot(includeRoot)
                .buildDirectory(buildDirectory)
                .fidlPaths(fidlPaths)
                .apiLevel(apiLevel)
                .excludes(excludes)
                .fragments(fragments)
                .childUrls(childUrls)
                .collections(collections)
                .restrictions(restrictions);
    }

    /** The level that a finding gets, or null if its rule is off. A rule's own entry beats its category's. */
    public @Nullable Level levelOf(String ruleId, Level usual) {
        Optional<Level> ofCategory = levels.getOrDefault(RuleDescription.categoryOf(ruleId), Optional.of(usual));
        Optional<Level> ofOrigin = levels.getOrDefault(RuleCatalog.releasedIdOf(ruleId), ofCategory);
        return levels.getOrDefault(ruleId, ofOrigin).orElse(null);
    }
}
