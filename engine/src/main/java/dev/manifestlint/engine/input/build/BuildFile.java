package dev.manifestlint.engine.input.build;

import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.platform.BuildFamily;
import dev.manifestlint.engine.project.Checkout;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.source.SourceFile;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The targets of one GN or Bazel file. Each text is parsed once, so instances are compared by identity. */
final class BuildFile {
    /**
     * Which templates a file uses, as far as its imports tell.
     *
     * @param mayWrapSdk whether it imports only unfamiliar files, whose templates might wrap those of the GN SDK
     * @param since2021 whether it imports the component templates from where they have been since 2021
     */
    record Templates(BuildFamily family, boolean mayWrapSdk, boolean since2021) {}

    private static final Query<Project, Path, BuildFile> AT = Query.derived(BuildFile::new);
    private static final Query<Project, Boolean, Map<Path, List<Path>>> BY_FOLDER = Query.derived((project, unused) -> {
        Map<Path, List<Path>> files = new HashMap<>();
        for (Path file : BuildKind.filesIn(project)) {
            files.computeIfAbsent(Objects.requireNonNull(file.getParent()), folder -> new ArrayList<>(1))
                    .add(file);
        }
        return files;
    });

    final SourceFile source;
    final Path folder;
    final BuildFamily family;

    final Templates templates;

    final List<BuildTarget> targets = new ArrayList<>();

    /** Conditions may choose between several targets of one name. */
    private final Map<String, List<BuildTarget>> byName = new HashMap<>();

    static BuildFile at(Project project, Path path) {
        return project.ask(AT, path);
    }

    static List<BuildFile> all(Project project) {
        return project.askAll(AT, BuildKind.filesIn(project));
    }

    static List<Path> in(Project project, Path folder) {
        return project.ask(BY_FOLDER, true).getOrDefault(folder, List.of());
    }

    /** The build files in a file's folder and in the folders above it, nearest first. */
    static List<Path> above(Project project, Path file) {
        Map<Path, List<Path>> byFolder = project.ask(BY_FOLDER, true);
        List<Path> files = new ArrayList<>();
        for (Path folder = file.getParent(); folder != null && !byFolder.isEmpty(); folder = folder.getParent()) {
            files.addAll(byFolder.getOrDefault(folder, List.of()));
        }
        return files;
    }

    static boolean isBazel(Path file) {
        return !file.toString().endsWith(".gn");
    }

    private BuildFile(Project project, Path path) {
        source = project.load(path, Limits.MANIFEST_BYTES).file();
        folder = Objects.requireNonNull(path.getParent());
        BuildScript script = new BuildScript(source.text(), isBazel(path));
        boolean sdk = false;
        boolean tree = script.imports.isEmpty();
        for (String imported : script.imports) {
            tree |= imported.endsWith("/components.gni") || imported.contains("/fuchsia_");
            sdk |= imported.endsWith("/component.gni")
                    || imported.equals("component.gni")
                    || imported.contains("gn-sdk/");
        }
        for (Call call : script.calls) {
            BuildTarget target = new BuildTarget(this, call);
            targets.add(target);
            sdk |= call.has("manifest_output_name");
            if (call.name() != null) {
                byName.computeIfAbsent(call.name(), unused -> new ArrayList<>(1))
                        .add(target);
            }
        }

        family = isBazel(path) ? BuildFamily.BAZEL : sdk ? BuildFamily.GN_SDK : BuildFamily.TREE;
        templates = new Templates(
                family, !tree, script.imports.stream().anyMatch(file -> file.startsWith("//build/components")));
    }

    /** The targets that a label such as {@code :a}, {@code //dir:a} or {@code //dir} names; none if it is unknown. */
    List<BuildTarget> resolve(Project project, @Nullable String label) {
        if (label == null || label.isEmpty() || label.startsWith("@")) {
            return List.of();
        }
        String plain = label.indexOf('(') < 0 ? label : label.substring(0, label.indexOf('('));
        int colon = plain.indexOf(':');
        if (colon == 0 || (family == BuildFamily.BAZEL && !plain.startsWith("//"))) {
            return byName.getOrDefault(plain.substring(colon + 1), List.of());
        }
        String place = colon < 0 ? plain : plain.substring(0, colon);
        Path target = locate(project, place, found -> !in(project, found).isEmpty());
        for (Path file : target == null ? List.<Path>of() : in(project, target)) {
            if (isBazel(file) == (family == BuildFamily.BAZEL)) {
                String name = plain.substring((colon < 0 ? plain.lastIndexOf('/') : colon) + 1);
                return at(project, file).byName.getOrDefault(name, List.of());
            }
        }
        return List.of();
    }

    /** The file that a path, or Bazel's label of a file, means, whether or not it exists. */
    @Nullable
    Path fileAt(Project project, @Nullable String written) {
        if (written == null || written.startsWith("@")) {
            return null;
        }
        String path = written.startsWith(":")
                ? written.substring(1)
                : written.replace("//:", "//").replace(':', '/');
        return locate(project, path, project::isFile);
    }

    private @Nullable Path locate(Project project, String path, Predicate<Path> exists) {
        try {
            if (!path.startsWith("//")) {
                return folder.resolve(path).normalize();
            }
            Path usual =
                    project.settings().sourceRoot().resolve(path.substring(2)).normalize();
            if (!exists.test(usual)) {
                for (Path other : Checkout.otherPlaces(project, path.substring(2), folder)) {
                    if (exists.test(other)) {
                        return other;
                    }
                }
            }
            return usual;
        } catch (InvalidPathException notAPath) {
            return null;
        }
    }
}
