package dev.manifestlint.engine.input.routes;

import dev.manifestlint.engine.input.cml.Components;
import dev.manifestlint.engine.input.cml.ImpliedFacts;
import dev.manifestlint.engine.input.cmx.LegacyComponents;
import dev.manifestlint.engine.input.include.Fragments;
import dev.manifestlint.engine.input.include.IncludeTree;
import dev.manifestlint.engine.input.include.IncludedFile;
import dev.manifestlint.engine.input.include.Includers;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Setting;
import dev.manifestlint.fact.cmx.Property;
import dev.manifestlint.finding.Place;
import dev.manifestlint.source.Format;
import dev.manifestlint.source.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What is asked of a CML or CMX manifest alike. */
public final class ComponentManifests {
    /** The formats that can ask for a capability. */
    public static final List<Format> FORMATS = List.of(Format.CML, Format.CMX, Format.SANDBOX, Format.RUNTIME);

    private ComponentManifests() {}

    public static Target targetOf(Manifest manifest) {
        return new Target(manifest.file().location(), manifest.format());
    }

    /** With any assembly shards, as routes pass through it. */
    public static IncludeTree treeOf(Project project, Target target) {
        return target.format() == Format.CML
                ? Components.assembled(project, target.path()).tree()
                : LegacyComponents.get(project, target).tree();
    }

    public static List<Object> factsOf(Project project, Target target) {
        return target.format() == Format.CML
                ? Components.assembled(project, target.path()).facts()
                : LegacyComponents.get(project, target).facts();
    }

    /** Its facts, and those that its SDK shards would give if they were on disk. */
    public static List<Object> routedFactsOf(Project project, Target target) {
        List<Object> facts = new ArrayList<>(factsOf(project, target));
        if (target.format() == Format.CML) {
            facts.addAll(ImpliedFacts.of(Components.assembled(project, target.path())));
        }
        return facts;
    }

    /** Whether it is a component in its own right. One that another includes can be, if it has a program. */
    public static boolean isComponent(Project project, Manifest manifest) {
        Path path = manifest.file().location();
        if (!manifest.fragment() || manifest.assembled()) {
            return true;
        } else if (Fragments.isNamedLikeShard(path)
                || project.settings().fragments().matches(manifest.path())) {
            return false;
        }
        // What only the build merges stands in for the result, which is not in the project.
        return factsOf(project, targetOf(manifest)).stream().anyMatch(ComponentManifests::namesProgram)
                || Includers.of(project, manifest.format(), List.of(path)).isEmpty();
    }

    private static boolean namesProgram(Object fact) {
        String key = fact instanceof Setting setting
                ? setting.block() + "." + setting.key()
                : fact instanceof Property property ? property.key() : "";
        return key.equals("program.binary") || key.equals("program.data");
    }

    /** A span itself if it is in the manifest's own file, else the include there that leads to it. */
    public static Span inOwnFile(Project project, Manifest manifest, Span span) {
        if (span.file() == manifest.file()) {
            return span;
        }
        for (IncludedFile included : treeOf(project, targetOf(manifest)).files()) {
            List<Span> chain = included.file() == span.file() ? included.chain() : List.of();
            if (!chain.isEmpty() && chain.get(0).file() == manifest.file()) {
                return chain.get(0);
            }
        }
        return manifest.span();
    }

    /** Those of a manifest's files that cannot be read or parsed. */
    public static List<Place> unparsedIn(IncludeTree tree) {
        return tree.files().stream()
                .filter(included -> !included.document().whole())
                .map(included -> new Place(included.file().start(), "cannot be read or parsed"))
                .toList();
    }

    /** The includes of which nothing is known. */
    public static List<Place> lostIncludesIn(IncludeTree tree) {
        return tree.unresolved().stream()
                .filter(include -> !include.wellKnown())
                .map(include -> new Place(include.span(), "includes `" + include.path() + "`, which cannot be read"))
                .toList();
    }
}
