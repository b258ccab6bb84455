package dev.manifestlint.engine.platform;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What a GN template or a Bazel rule makes, according to the table {@code build-templates}. */
public final class BuildTemplate {
    /** Decides which settings of a target are read, and how. */
    public enum Kind {
        COMPONENT,
        /** A Dart or Flutter component, whose manifest is merged with a file that names the runner. */
        DART_COMPONENT,
        COMPILED_MANIFEST,
        /** Generates a driver's manifest, of which a golden copy is checked in. */
        DML,
        /** The values for a manifest's structured config, in a file that no manifest names. */
        CONFIG_VALUES,
        /** Generates a component that exposes values for the configs that a manifest uses. */
        CONFIG_COMPONENT,
        /** Manifests that are installed under their stems, outside any package, for {@code fuchsia-boot} URLs. */
        BOOT_MANIFESTS,
        MERGE,
        PACKAGE,
        /** A package that is also its one component. */
        SINGLE_PACKAGE,
        SHELL_PACKAGE,
        /** A package that lists its files, as before {@code fuchsia_package}. */
        LEGACY_PACKAGE,
        GROUP,
        /** Compiles a program, a driver or bind rules into one file of the package. */
        BINARY,
        /** Copies its {@code sources} to its {@code outputs} in the package. */
        RESOURCE,
        /** Code or settings, which install nothing that a manifest names. */
        LIBRARY,
        /** A template with no row of its own, of which only the name gives hints. */
        UNKNOWN
    }

    private static final String ENDING = "ending ";
    private static final String WORD = "word ";
    private static final List<Row> HINTS = Table.BUILD_TEMPLATES.rows().stream()
            .filter(row -> row.name().startsWith(ENDING) || row.name().startsWith(WORD))
            .toList();

    private final Kind kind;

    /** The template's own row, or else every hint that fits its name. */
    private final List<Row> rows;

    private BuildTemplate(Kind kind, List<Row> rows) {
        this.kind = kind;
        this.rows = rows;
    }

    public static BuildTemplate named(String name) {
        Row own = Table.BUILD_TEMPLATES.row(name);
        if (own != null) {
            String kind = own.text("kind").toUpperCase(Locale.ROOT).replace('-', '_');
            return new BuildTemplate(Kind.valueOf(kind), List.of(own));
        }
        List<Row> hints = new ArrayList<>(0);
        for (Row hint : HINTS) {
            if (hint.name().startsWith(ENDING)
                    ? name.endsWith(hint.name().substring(ENDING.length()))
                    : ("_" + name + "_").contains("_" + hint.name().substring(WORD.length()) + "_")) {
                hints.add(hint);
            }
        }
        return new BuildTemplate(Kind.UNKNOWN, hints);
    }

    public Kind kind() {
        return kind;
    }

    public boolean makesPackage() {
        return switch (kind) {
            case PACKAGE, SINGLE_PACKAGE, SHELL_PACKAGE, LEGACY_PACKAGE -> true;
            default -> words("wraps").contains("package");
        };
    }

    /** Whether the name of an unknown template suggests that it declares a component. */
    public boolean wrapsComponent() {
        return words("wraps").contains("component");
    }

    /** Whether its targets are testonly without saying so. */
    public boolean isTestOnly() {
        return words("testonly").contains("always");
    }

    /** Whether it generates the manifests of the tests that it declares. */
    public boolean generatesTestManifests() {
        return words("test-manifests").contains("generated");
    }

    /** Whether each test that it lists is a component, whose manifest is by default in {@code meta/}. */
    public boolean findsTestManifestsInMeta() {
        return words("test-manifests").contains("meta");
    }

    /** Patterns of the paths that it installs, such as {@code bin/{output_name|target}}; empty if they are unknown. */
    public List<String> outputPaths(BuildFamily family) {
        return words(
                switch (family) {
                    case TREE -> "tree-path";
                    case GN_SDK -> "sdk-path";
                    case BAZEL -> "bazel-path";
                });
    }

    /** Other patterns that Fuchsia's own tree has had since 2021; empty if the path has not changed. */
    public List<String> laterOutputPaths() {
        return words("later-tree-path");
    }

    /** The paths that it adds to every GN package, whatever its settings. */
    public List<String> impliedPaths() {
        return words("implied-path");
    }

    /** The setting that names the component of a DML target. */
    public String nameSetting() {
        return String.join("", words("name-setting"));
    }

    /** Whether a Bazel manifest without a {@code component_name} is named after its target, and not after its file. */
    public boolean namesManifestAfterTarget() {
        return words("default-name").contains("target");
    }

    /** The templates whose outputs are installed too if they are among its {@code deps}, from any build file. */
    public List<String> installedDependencies() {
        return words("installs-deps");
    }

    /** The template of the target that {@code with_unit_tests} adds, and the suffix of its output; or else empty. */
    public List<String> unitTests() {
        return words("unit-tests");
    }

    /** Whether a setting names a shard of the realm that the template is named after. */
    public boolean namesShardIn(String setting) {
        return words("shard-setting").contains(setting);
    }

    private List<String> words(String column) {
        for (Row row : rows) {
            if (!row.lines(column).isEmpty()) {
                return row.words(column);
            }
        }
        return List.of();
    }
}
