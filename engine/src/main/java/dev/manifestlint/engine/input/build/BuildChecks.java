package dev.manifestlint.engine.input.build;

import dev.manifestlint.engine.base.FactLists;
import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.engine.project.Unit;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.Text;
import dev.manifestlint.fact.build.BuiltFiles;
import dev.manifestlint.fact.build.ComponentUrl;
import dev.manifestlint.fact.build.DeclaredPackage;
import dev.manifestlint.fact.build.MissingManifest;
import dev.manifestlint.fact.cml.Child;
import dev.manifestlint.fact.cml.ChildUrl;
import dev.manifestlint.fact.cmx.Property;
import dev.manifestlint.fact.packaging.ProgramFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Sets manifests against the build files. Where the two plainly agree there is no unit, so no rule need be loaded. */
final class BuildChecks {
    private static final String INJECTED = "facets.fuchsia.test.injected-services.";

    private static final Query<Project, Target, List<Unit>> OF_MANIFEST = Query.derived(BuildChecks::read);
    private static final Query<Project, Path, List<Unit>> OF_BUILD_FILE = Query.derived((project, file) -> {
        List<MissingManifest> missing = MissingManifests.in(project, file);
        return missing.isEmpty()
                ? List.of()
                : List.of(new Unit(BuildKind.RULES, missing.get(0).span().file(), List.copyOf(missing)));
    });

    private BuildChecks() {}

    /** For a CML or CMX manifest. */
    static List<Unit> ofManifest(Project project, Target manifest) {
        return BuildKind.filesIn(project).isEmpty() ? List.of() : project.ask(OF_MANIFEST, manifest);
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
            } else if (fact instanceof Property service && service.key().startsWith(INJECTED)) {
                Text url = service.items().isEmpty()
                        ? new Text(service.text(), service.span())
                        : service.items().get(0);
                readUrl(project, manifest, ChildUrl.parse(url.value(), url.span()), facts);
            }
        }
        return facts.isEmpty() ? List.of() : List.of(new Unit(BuildKind.RULES, manifest.file(), facts));
    }

    private static void readProgram(Project project, Manifest manifest, List<Object> content, List<Object> facts) {
        List<ProgramFile> files = ProgramFile.namedIn(manifest, content);
        List<String> paths = new ArrayList<>();
        files.forEach(file -> paths.add(file.path()));
        List<PackagedFiles> lacking = paths.isEmpty()
                ? List.of()
                : PackagedFiles.lacking(project, manifest.file().location(), paths);
        for (PackagedFiles built : lacking) {
            facts.add(new BuiltFiles(manifest, built.name(), built.target(), built.paths(), built.shared()));
        }
        if (!lacking.isEmpty()) {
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
        Set<String> packages = absolute ? Set.of(url.packageName()) : build.packagesOf(path);
        if (!absolute && !url.packageName().isEmpty() && !packages.isEmpty()) {
            packages = Set.of(build.subpackageOf(path, url.packageName()));
        }
        DeclaredPackage declared = build.contentsOf(packages, url.host());
        if (declared == null ? absolute : !declared.components().contains(resource)) {
            Set<String> holders = new TreeSet<>();
            String name = resource.substring(resource.lastIndexOf('/') + 1, resource.lastIndexOf('.'));
            build.named(name).forEach(component -> holders.addAll(component.packages()));
            if (declared != null || (!holders.isEmpty() && !holders.contains(url.packageName()))) {
                facts.add(new ComponentUrl(
                        manifest, url.span(), String.join("`, `", packages), resource, absolute, declared, holders));
            }
        }
    }
}
