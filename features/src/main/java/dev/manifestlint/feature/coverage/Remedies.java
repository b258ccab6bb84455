package dev.manifestlint.feature.coverage;

import dev.manifestlint.engine.input.cml.Component;
import dev.manifestlint.engine.input.cml.Components;
import dev.manifestlint.engine.input.routes.ComponentManifests;
import dev.manifestlint.engine.input.routes.Drivers;
import dev.manifestlint.engine.input.routes.TestSetups;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.ChildUrl;
import dev.manifestlint.fact.route.Ending;
import dev.manifestlint.fact.route.Need;
import dev.manifestlint.fact.route.UseVerdict;
import dev.manifestlint.finding.Place;
import dev.manifestlint.source.Format;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Says what would let a route be followed past the place where it stops. */
final class Remedies {
    private final Project project;
    private final Map<List<Object>, String> known = new HashMap<>();

    Remedies(Project project) {
        this.project = project;
    }

    /** One or two sentences, with any line for the configuration in backquotes. */
    String of(UseVerdict.Stop stop) {
        return known.computeIfAbsent(
                List.of(stop.reason(), stop.manifest(), stop.ending().source()), unused -> switch (stop.reason()) {
                    case NO_PARENT -> forOrphan(stop.manifest());
                    case UNKNOWN_CHILD -> forChild(stop.ending());
                    case INCOMPLETE_MANIFEST -> forIncomplete(componentOf(stop.manifest()));
                    case SDK_SHARD ->
                        "Add the SDK's folder of shards to the configuration: `include_paths: [ \"FOLDER\" ]`.";
                    case GENERATED_CHILD ->
                        "Name a manifest that exposes what the generated one does: `child_urls: { "
                                + quoted(stop.ending().source()) + ": \"PATH.cml\" }`.";
                    case COLLECTION -> "Only a test can show that a member of the collection serves it.";
                    case UNKNOWN_ENVIRONMENT -> "Add the ancestor that declares the environment to the project.";
                    case TRANSITIONAL -> "Complete the route, or make it `optional` so that its absence is reported.";
                    case CYCLE -> "Give one of the hops that `manifest-lint route` prints a source outside the circle.";
                    case TOO_DEEP -> "Nest the dictionaries at most " + Need.DEEPEST + " deep.";
                    case UNFOLLOWABLE -> "Correct what `manifest-lint check` reports there.";
                    case REMOVED_FEATURE -> "Use an `event_stream` without `subscriptions`, as today's Fuchsia does.";
                });
    }

    private Component componentOf(Manifest manifest) {
        return Components.assembled(project, manifest.file().location());
    }

    private String forOrphan(Manifest manifest) {
        if (manifest.assembled()) {
            return "Add the realm that holds it to the project. If it is the root, only the component manager can serve these, and its configuration is not read.";
        } else if (!ComponentManifests.isComponent(project, manifest)) {
            return forUnmergedShard();
        } else if (manifest.format() == Format.CML
                && Drivers.isDriver(project, manifest.file().location())) {
            return "It is a driver. Its services and power protocols are offered when it is started, which no manifest shows. If it runs in a test, name its collection under `collections`.";
        } else if (manifest.format() == Format.CML
                && TestSetups.isForTests(project, manifest.file().location())) {
            return "It is for tests. If it is a test's root, add the build file that packages it, which chooses its realm. If a test starts it, name the collection under `collections`, or the child's URL under `child_urls`.";
        }
        String path = quoted(manifest.path());
        return "Say where it runs: `collections: { \"PARENT.cml#COLLECTION\": [ " + path
                + " ] }`, or for a static child `child_urls: { \"URL\": " + path + " }`.";
    }

    private static String forUnmergedShard() {
        return "It is a shard that nothing in the project merges. Include it in a manifest, or list it in an assembly bundle.";
    }

    private static String forChild(Ending ending) {
        ChildUrl url = ChildUrl.parse(ending.source(), ending.place().span());
        if (url.resource().isEmpty()) {
            return "Give the child a URL that names a manifest.";
        }
        return url.resource().endsWith(".cmx")
                ? "The child `" + url + "` is a CMX component, which does not say what it provides. Migrate it to CML."
                : "Name the child's manifest: `child_urls: { " + quoted(url.text()) + ": \"PATH.cml\" }`.";
    }

    private String forIncomplete(Component component) {
        List<UnreadPart> parts = UnreadPart.of(project, component);
        Manifest manifest = component.manifest();
        if (parts.isEmpty() && manifest.fragment() && !manifest.assembled()) {
            return ComponentManifests.isComponent(project, manifest)
                    ? "It is also included by another manifest, or named like a shard, so it is not taken to be complete. Move the shared part to a shard of its own."
                    : forUnmergedShard();
        } else if (parts.isEmpty()) {
            component.tree().unresolved().forEach(include -> parts.add(UnreadPart.of(include)));
        }
        if (parts.isEmpty()) {
            return "It has a malformed entry. Correct what `manifest-lint check` reports there.";
        }
        Place place = parts.get(0).place();
        return (place.span().file() == manifest.file()
                        ? "It"
                        : "`" + place.span().file().path() + "`") + " " + place.label() + ". "
                + parts.get(0).remedy();
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
