package dev.manifestlint.engine.input.build;

import dev.manifestlint.engine.base.FactLists;
import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.engine.project.Unit;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.build.BuiltFiles;
import dev.manifestlint.fact.build.ComponentUrl;
import dev.manifestlint.fact.build.DeclaredPackage;
import dev.manifestlint.fact.build.MissingManifest;
import dev.manifestlint.fact.build.SubpackageUrl;
import dev.manifestlint.fact.cml.Child;
import dev.manifestlint.fact.cml.ChildUrl;
import dev.manifestlint.fact.cmx.InjectedService;
import dev.manifestlint.fact.packaging.ProgramFile;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Sets manifests against the build files. Where the two plainly agree there is no unit, so no rule need be loaded. */
public final class BuildChecks {
    private static final Query<Project, Target, List<Unit>> OF_MANIFEST = Query.derived(BuildChecks::read);
    private static final Query<Project, Path, List<Unit>> OF_BUILD_FILE = Query.derived((project, file) -> {
        List<MissingManifest> missing = MissingManifests.in(project, file);
        return missing.isEmpty()
                ? List.of()
                : List.of(new Unit(BuildKind.RULES, missing.get(0).span().file(), List.copyOf(missing)));
    });

    private BuildChecks() {}

    /** For a CML or CMX manifest. With no build files, its URLs are still compared with the names of other manifests. */
    public static List<Unit> ofManifest(Project project, Target manifest) {
        return project.ask(OF_MANIFEST, manifest);
    }

    static List<Unit> ofBuildFile(Project project, Path file) {
        return project.ask(OF_BUILD_FILE, file);
    }

    private static List<Unit> read(Project project, Target target) {
        List<Object> content = project.factsOf(target);
        Manifest manifest = FactLists.ofType(content, Manifest.class).get(0);
        List<Object> facts = new ArrayList<>();
        // A listing of the real package says more than the build files can.
        if (!manifest.fragment() && project.settings().packageManifest() == null) {
            readProgram(project, manifest, content, facts);
        }

        for (Object fact : content) {
            if (fact instanceof Child child && child.url() != null) {
                readUrl(project, manifest, child.url(), facts);
            } else if (fact instanceof InjectedService service) {
                ChildUrl url = ChildUrl.parse(service.url(), service.span());
                readUrl(project, manifest, url, facts);
                CmxBuildFacts.readDependency(project, manifest, url, facts);
            }
        }
        if (!manifest.fragment()) {
            Optional.ofNullable(UninstalledManifests.find(project, manifest)).ifPresent(facts::add);
        }
        if (target.format() == Format.CMX) {
            CmxBuildFacts.readData(project, manifest, content, facts);
        }
        return facts.isEmpty() ? List.of() : List.of(new Unit(BuildKind.RULES, manifest.file(), facts));
    }

    private static void readProgram(Project project, Manifest manifest, List<Object> content, List<Object> facts) {
        List<ProgramFile> files = ProgramFile.namedIn(manifest, content);
        List<BuiltFiles> lacking = files.isEmpty() ? List.of() : PackagedFiles.lacking(project, manifest, files);
        if (!lacking.isEmpty()) {
            facts.addAll(lacking);
            facts.addAll(files);
        }
    }

    private static void readUrl(Project project, Manifest manifest, ChildUrl url, List<Object> facts) {
        String resource = url.resource();
        boolean absolute = url.scheme().equals("fuchsia-pkg");
        if (!(absolute || url.scheme().isEmpty())
                || !(resource.endsWith(".cm") || resource.endsWith(".cmx"))
                || project.settings().childUrls().containsKey(url.text())) {
            return;
        }
        BuildGraph build = BuildGraph.of(project);
        Path path = manifest.file().location();
        if (absolute && build.isAssembled(url.packageName(), componentOf(url))) {
            return;
        }
        new SimilarNames(project, manifest, url, componentOf(url)).addTo(facts);
        if (absolute) {
            compare(project, manifest, url, Set.of(url.packageName()), facts);
        } else if (url.packageName().isEmpty()) {
            readOwnUrl(project, manifest, url, facts);
        } else if (!readSubpackage(build, manifest, url, facts)
                && !build.packagesOf(path).isEmpty()) {
            compare(project, manifest, url, Set.of(build.subpackageOf(path, url.packageName())), facts);
        }
    }

    /** Every package that holds the manifest must hold the child too. */
    private static void readOwnUrl(Project project, Manifest manifest, ChildUrl url, List<Object> facts) {
        BuildGraph build = BuildGraph.of(project);
        Path path = manifest.file().location();
        compare(project, manifest, url, build.packagesOf(path), facts);
        for (BuiltPackage holder : build.holdersOf(path)) {
            String name = holder.name();
            if (name == null
                    || !holder.target.call.isTestOnly()
                    || !holder.contents.known()
                    || holder.contents.components().contains(url.resource())) {
                continue;
            }
            List<BuildGraph.Installed> namesakes = build.named(componentOf(url));
            Set<BuildTarget> targets = new HashSet<>();
            namesakes.forEach(component -> targets.add(component.install.target()));
            if (!targets.isEmpty() && !holder.reachesThroughLibraries(project, targets)) {
                facts.add(new ComponentUrl(
                        manifest,
                        url.span(),
                        name,
                        url.resource(),
                        false,
                        holder.contents,
                        packagesOf(namesakes),
                        true));
            }
        }
    }

    /** Returns whether some package that holds the manifest lacks the subpackage. */
    private static boolean readSubpackage(BuildGraph build, Manifest manifest, ChildUrl url, List<Object> facts) {
        int before = facts.size();
        for (BuiltPackage holder : build.holdersOf(manifest.file().location())) {
            String name = holder.name();
            if (name != null && holder.subpackages.isKnownToLack(url.packageName())) {
                facts.add(new SubpackageUrl(
                        manifest,
                        url.span(),
                        url.packageName(),
                        name,
                        holder.target.span(),
                        holder.subpackages.names()));
            }
        }
        return facts.size() > before;
    }

    /** Sets a URL against all that some packages hold together. */
    private static void compare(
            Project project, Manifest manifest, ChildUrl url, Set<String> packages, List<Object> facts) {
        BuildGraph build = BuildGraph.of(project);
        boolean absolute = !url.scheme().isEmpty();
        DeclaredPackage declared = build.contentsOf(packages, url.host());
        if (declared == null ? absolute : !declared.components().contains(url.resource())) {
            Set<String> holders = packagesOf(build.named(componentOf(url)));
            if (declared != null || (!holders.isEmpty() && !holders.contains(url.packageName()))) {
                facts.add(new ComponentUrl(
                        manifest,
                        url.span(),
                        String.join("`, `", packages),
                        url.resource(),
                        absolute,
                        declared,
                        holders,
                        false));
            }
        }
    }

    private static String componentOf(ChildUrl url) {
        String resource = url.resource();
        return resource.substring(resource.lastIndexOf('/') + 1, resource.lastIndexOf('.'));
    }

    private static Set<String> packagesOf(List<BuildGraph.Installed> components) {
        Set<String> packages = new TreeSet<>();
        components.forEach(component -> packages.addAll(component.packages()));
        return packages;
    }
}
