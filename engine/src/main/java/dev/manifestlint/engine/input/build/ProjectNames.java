package dev.manifestlint.engine.input.build;

import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.base.TypoIndex;
import dev.manifestlint.engine.base.Typos;
import dev.manifestlint.engine.platform.BuildTemplate.Kind;
import dev.manifestlint.engine.project.Inventory;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Every name that a component or a package of the project may have, for finding the one that a URL misspells. */
final class ProjectNames {
    private static final Query<Project, Boolean, ProjectNames> OF =
            Query.derived((project, unused) -> new ProjectNames(project));

    /** Names that are found whether they are written with dashes or underscores. */
    static final class Index {
        /** Shorter names are too often one letter from each other. */
        private static final int SHORTEST = 5;

        /** Swapping two letters is the longest change that is one typo. */
        private static final int LONGEST_CHANGE = 2;

        private final Map<String, Set<String>> spellings = new HashMap<>();

        /** A typo changes no digit, so names that differ only in a number are never compared. */
        private final Map<String, TypoIndex> byDigits = new HashMap<>();

        private Index(List<String> names) {
            names.forEach(name -> spellings
                    .computeIfAbsent(loosely(name), unused -> new TreeSet<>())
                    .add(name));
            spellings.keySet().stream()
                    .filter(name -> name.length() >= SHORTEST)
                    .collect(Collectors.groupingBy(Typos::digitsOf))
                    .forEach((digits, alike) -> byDigits.put(digits, new TypoIndex(alike, LONGEST_CHANGE)));
        }

        Set<String> spellingsOf(String name) {
            return spellings.getOrDefault(loosely(name), Set.of());
        }

        /** The names that are one typo away, sorted. A plural is no typo: {@code x_test} and {@code x_tests} are both usual. */
        Set<String> near(String written) {
            Set<String> near = new TreeSet<>();
            String loose = loosely(written);
            TypoIndex alike = byDigits.get(Typos.digitsOf(written));
            for (String name : alike == null ? List.<String>of() : alike.near(loose)) {
                if (Typos.isTypoOf(loose, name) && !name.equals(loose + "s") && !loose.equals(name + "s")) {
                    near.addAll(spellingsOf(name));
                }
            }
            return near;
        }
    }

    /** The installed names, and the stems of all manifests. */
    final Index components;

    final Index packages;

    /** By stem, the manifests that no target is known to install under a certain name. */
    private final Map<String, List<Path>> unbuilt = new HashMap<>();

    static ProjectNames of(Project project) {
        return project.ask(OF, true);
    }

    private ProjectNames(Project project) {
        BuildGraph build = BuildGraph.of(project);
        List<String> componentNames = new ArrayList<>();
        List<String> packageNames = new ArrayList<>();
        for (Format format : List.of(Format.CML, Format.CMX)) {
            for (Path manifest : Inventory.of(project, format)) {
                String name = String.valueOf(manifest.getFileName());
                String stem = name.substring(0, Math.max(0, name.lastIndexOf('.')));
                componentNames.add(stem);
                if (build.installsOf(manifest).stream().allMatch(BuildGraph.Installed::isNameInDoubt)) {
                    unbuilt.computeIfAbsent(stem, unused -> new ArrayList<>(1)).add(manifest);
                }
            }
        }
        for (Path file : BuildKind.filesIn(project)) {
            Declarations declared = project.ask(Declarations.IN, file);
            for (Install install : declared.installs()) {
                if (install.name() != null) {
                    componentNames.add(install.name());
                }
            }
            readPackages(BuildFile.at(project, file), declared, packageNames);
        }
        components = new Index(componentNames);
        packages = new Index(packageNames);
    }

    /** If a file's own template declares a package, any of the file's unknown targets may be a use of that template. */
    private static void readPackages(BuildFile file, Declarations declared, List<String> names) {
        boolean hasTemplate = false;
        for (BuildTarget target : declared.packages()) {
            hasTemplate |= target.call.inTemplate();
        }
        for (BuildTarget target : file.targets) {
            boolean mayBePackage = target.isPackage()
                    || (target.call.kind() == Kind.UNKNOWN && (hasTemplate || target.call.has("package_name")));
            String name = mayBePackage ? target.packageName() : null;
            if (name != null) {
                names.add(name);
            }
        }
    }

    List<Path> unbuiltManifests(String stem) {
        return unbuilt.getOrDefault(stem, List.of());
    }

    static String loosely(String name) {
        return name.replace('-', '_');
    }
}
