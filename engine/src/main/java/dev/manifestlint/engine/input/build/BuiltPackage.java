package dev.manifestlint.engine.input.build;

import dev.manifestlint.engine.platform.BuildFamily;
import dev.manifestlint.engine.platform.BuildTemplate.Kind;
import dev.manifestlint.fact.build.DeclaredPackage;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** A package target, and the components that it holds. */
record BuiltPackage(BuildTarget target, BuildTarget.Closure closure, List<Install> installs) {
    /** Whether {@code installs} has all its components, except any that a library might bring. */
    boolean isKnown() {
        Call call = target.call;
        boolean known = closure.whole() && !call.open() && !call.has("extra");
        for (String key : List.of("meta", "tests", "v2_tests")) {
            known &= call.get(key).whole();
        }
        for (Install install : installs) {
            // What Bazel calls the components that it generates is not known.
            known &= install.name() != null && (install.manifest() != null || target.file.family != BuildFamily.BAZEL);
        }
        for (BuildTarget held : closure.targets()) {
            known &= held.call.kind() != Kind.UNKNOWN && !mayCopyManifest(held);
        }
        return known;
    }

    private static boolean mayCopyManifest(BuildTarget held) {
        if (held.call.kind() == Kind.RESOURCE) {
            for (String path : held.resourcePaths()) {
                if (path == null || path.endsWith(".cm") || path.endsWith(".cmx")) {
                    return true;
                }
            }
        }
        return held.call.kind() == Kind.BOOT_MANIFESTS
                ? !held.call.get("sources").whole()
                : held.call.kind() != Kind.LEGACY_PACKAGE && held.call.has("resources");
    }

    static DeclaredPackage contentsOf(List<BuiltPackage> packages) {
        Set<String> components = new TreeSet<>();
        boolean known = true;
        boolean linksElsewhere = false;
        for (BuiltPackage each : packages) {
            known &= each.isKnown();
            linksElsewhere |= each.closure.linksElsewhere();
            for (Install install : each.installs) {
                String source = String.valueOf(install.manifest());
                if (!source.endsWith(".cmx")) {
                    components.add("meta/" + install.name() + ".cm");
                }
                if (!source.endsWith("cml")) {
                    components.add("meta/" + install.name() + ".cmx");
                }
            }
        }
        return new DeclaredPackage(packages.get(0).target.span(), components, known, linksElsewhere);
    }
}
