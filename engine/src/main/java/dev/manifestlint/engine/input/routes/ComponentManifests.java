package dev.manifestlint.engine.input.routes;

import dev.manifestlint.engine.base.FactLists;
import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.input.build.BuildGraph;
import dev.manifestlint.engine.input.cml.Components;
import dev.manifestlint.engine.input.cml.ImpliedFacts;
import dev.manifestlint.engine.input.cmx.LegacyComponents;
import dev.manifestlint.engine.input.include.Fragments;
import dev.manifestlint.engine.input.include.IncludeTree;
import dev.manifestlint.engine.input.include.IncludedFile;
import dev.manifestlint.engine.input.include.Includers;
import dev.manifestlint.engine.platform.SdkShard;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Setting;
import dev.manifestlint.fact.cmx.Property;
import dev.manifestlint.fact.include.Include;
import dev.manifestlint.fact.input.ExceededLimit;
import dev.manifestlint.finding.Place;
import dev.manifestlint.source.Format;
import dev.manifestlint.source.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What is asked of a CML or CMX manifest alike. */
public final class ComponentManifests {
    /** The formats that can ask for a capability. */
    public static final List<Format> FORMATS = List.of(Format.CML, Format.CMX, Format.SANDBOX, Format.RUNTIME);

    /** A query of its own, so that most edits to build files do not reach the routes. */
    private static final Query<Project, Path, Boolean> IS_BUILT = Query.derived(
            (project, path) -> !BuildGraph.of(project).installsOf(path).isEmpty());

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

    /** Whether it is a component in its own right. One that the build installs is, whatever it is called. */
    public static boolean isComponent(Project project, Manifest manifest) {
        return !manifest.fragment()
                || manifest.assembled()
                || (!project.settings().fragments().matches(manifest.path()) && looksLikeComponent(project, manifest))
                || project.ask(IS_BUILT, manifest.file().location());
    }

    /** Whether its name and content are a component's. One that another includes can be, if it has a program. */
    public static boolean looksLikeComponent(Project project, Manifest manifest) {
        Path path = manifest.file().location();
        // What only the build merges stands in for the result, which is not in the project.
        return !Fragments.isNamedLikeShard(path)
                && (factsOf(project, targetOf(manifest)).stream().anyMatch(ComponentManifests::namesProgram)
                        || Includers.of(project, manifest.format(), List.of(path))
                                .isEmpty());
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

    /** A span itself, unless it is in an SDK shard; then the include by which the user's own files bring that in. */
    public static Span outsideSdk(Project project, Manifest manifest, Span span) {
        IncludeTree tree = treeOf(project, targetOf(manifest));
        Set<Span> ofSdk = new HashSet<>();
        for (Include include : tree.includes()) {
            if (SdkShard.named(include.path()) != null) {
                ofSdk.add(include.span());
            }
        }
        return tree.files().stream()
                .filter(included -> included.file() == span.file())
                .flatMap(included -> included.chain().stream())
                .filter(ofSdk::contains)
                .findFirst()
                .orElse(span);
    }

    /** Those of a manifest's files that cannot be read or parsed. */
    public static List<Place> unparsedIn(IncludeTree tree) {
        return tree.files().stream()
                .filter(included -> !included.document().whole())
                .map(included -> new Place(included.file().start(), "cannot be read or parsed"))
                .toList();
    }

    /** Where a manifest as a whole is past a limit, so that none of it was read. */
    public static List<Place> limitsExceededBy(Project project, Target target) {
        List<Object> problems = target.format() == Format.CML
                ? Components.assembled(project, target.path()).problems()
                : List.of();
        Manifest manifest = treeOf(project, target).manifest();
        return FactLists.ofType(problems, ExceededLimit.class).stream()
                .filter(limit -> limit.span().equals(manifest.span()))
                .map(limit -> new Place(limit.span(), "is not read, as " + limit.what()))
                .toList();
    }

    /** The includes of which nothing is known. */
    public static List<Place> lostIncludesIn(IncludeTree tree) {
        return tree.unresolved().stream()
                .filter(include -> !include.wellKnown())
                .map(ComponentManifests::placeOfUnread)
                .toList();
    }

    public static Place placeOfUnread(Include include) {
        String why = include.outcome() == Include.Outcome.TOO_DEEP
                ? "is more than " + Limits.INCLUDE_DEPTH + " includes deep"
                : "cannot be read";
        return new Place(include.span(), "includes `" + include.path() + "`, which " + why);
    }
}
