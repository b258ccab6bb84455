package dev.manifestlint.feature.coverage;

import dev.manifestlint.engine.base.FactLists;
import dev.manifestlint.engine.input.cml.Component;
import dev.manifestlint.engine.input.include.Assembly;
import dev.manifestlint.engine.input.include.MergedRealm;
import dev.manifestlint.engine.input.routes.ComponentManifests;
import dev.manifestlint.engine.platform.SdkShard;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Unseen;
import dev.manifestlint.fact.cml.Use;
import dev.manifestlint.fact.include.Include;
import dev.manifestlint.fact.input.LoadedFile;
import dev.manifestlint.finding.Place;
import dev.manifestlint.source.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A part of a component that could not be read.
 *
 * @param remedy what would let it be read, as a sentence
 */
public record UnreadPart(Place place, String remedy) {
    private static final String SEE_CHECK = "Correct what `manifest-lint check` reports there.";

    static UnreadPart ofFolder(LoadedFile folder) {
        return new UnreadPart(
                new Place(folder.file().start(), "is a folder that cannot be read"),
                "Make it readable, or exclude it.");
    }

    /** The parts that may hold anything at all. */
    static List<UnreadPart> of(Project project, Component component) {
        List<UnreadPart> parts = new ArrayList<>();
        ComponentManifests.unparsedIn(component.tree()).forEach(place -> parts.add(new UnreadPart(place, SEE_CHECK)));
        ComponentManifests.limitsExceededBy(project, ComponentManifests.targetOf(component.manifest()))
                .forEach(place -> parts.add(new UnreadPart(place, SEE_CHECK)));
        for (Include include : component.tree().unresolved()) {
            if (!include.wellKnown() || mayAdd(include).contains("anything")) {
                parts.add(of(include));
            }
        }
        Manifest manifest = component.manifest();
        MergedRealm realm =
                manifest.assembled() ? Assembly.realmOf(project, manifest.file().location()) : null;
        if (realm != null && !realm.whole()) {
            List<Path> absent = realm.absent();
            parts.add(
                    absent.isEmpty()
                            ? new UnreadPart(
                                    new Place(
                                            manifest.span(),
                                            "is assembled from a list of shards that cannot be read in full"),
                                    "Write the list in the bundle's build file with literal names.")
                            : new UnreadPart(
                                    new Place(
                                            manifest.span(),
                                            "is assembled from shards of which the project lacks " + absent.size()),
                                    "Check out `" + project.relative(absent.get(0)) + "`"
                                            + (absent.size() == 1 ? "." : " and the others that the bundles list.")));
        }
        return parts;
    }

    /** Those parts, the absent SDK shards whose uses are not known, and any malformed {@code use}. */
    static List<UnreadPart> hidingUsesOf(Project project, Component component) {
        List<UnreadPart> parts = of(project, component);
        Set<Span> implied = new HashSet<>();
        Set<String> counted = new HashSet<>();
        for (Use use : FactLists.ofType(
                ComponentManifests.routedFactsOf(project, ComponentManifests.targetOf(component.manifest())),
                Use.class)) {
            implied.add(use.span());
            counted.add(use.name());
        }
        for (Include include : component.tree().unresolved()) {
            for (String line : mayAdd(include)) {
                List<String> words = List.of(line.split(" ", -1));
                boolean known = words.size() > 1
                        && (implied.contains(include.span()) || words.stream().anyMatch(counted::contains));
                if (words.get(0).equals("uses") && !known) {
                    parts.add(of(include));
                }
            }
        }
        Manifest manifest = component.manifest();
        if (parts.isEmpty()
                && component.all(Unseen.class).stream()
                        .anyMatch(unseen -> unseen.part() == Unseen.Part.USES
                                && unseen.names().isEmpty())
                && (!manifest.fragment() || manifest.assembled())) {
            parts.add(new UnreadPart(
                    new Place(manifest.span(), "has a `use` or `include` that is too malformed to read"), SEE_CHECK));
        }
        return parts;
    }

    static UnreadPart of(Include include) {
        return new UnreadPart(
                ComponentManifests.placeOfUnread(include),
                include.outcome() != Include.Outcome.MISSING
                        ? SEE_CHECK
                        : include.path().startsWith("//")
                                ? "Check out that file, or give the folder that `//` stands for with `--include-root`."
                                : "Add the folder that holds `" + include.path()
                                        + "` to the configuration: `include_paths: [ \"FOLDER\" ]`.");
    }

    private static List<String> mayAdd(Include include) {
        SdkShard shard = include.wellKnown() ? SdkShard.named(include.path()) : null;
        return shard == null ? List.of() : shard.mayAdd();
    }
}
