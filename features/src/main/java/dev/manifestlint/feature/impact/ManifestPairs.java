package dev.manifestlint.feature.impact;

import dev.manifestlint.engine.analysis.Reach;
import dev.manifestlint.engine.base.FactLists;
import dev.manifestlint.engine.input.routes.ComponentManifests;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Setting;
import dev.manifestlint.fact.cmx.Property;
import dev.manifestlint.fact.route.Restriction;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Matches each manifest of the base revision with its present version, following renames. */
final class ManifestPairs {
    private final Reach then;
    private final Reach now;
    private final Set<Path> old = new HashSet<>();
    private final Set<Path> fresh = new HashSet<>();
    private final Map<Path, Path> former = new HashMap<>();
    private final Map<Path, Path> later = new HashMap<>();

    ManifestPairs(Reach then, Reach now, Map<Path, Path> renames) {
        this.then = then;
        this.now = now;
        then.manifests().forEach(target -> old.add(target.path()));
        now.manifests().forEach(target -> fresh.add(target.path()));
        renames.forEach((to, from) -> {
            if (Format.byName(from) == Format.byName(to)) {
                pair(from, to);
            }
        });
        pairByMeaning();
    }

    private void pair(Path from, Path to) {
        former.put(to, from);
        later.put(from, to);
    }

    /**
     * Git does not detect the rename of a file that was also reformatted. Such a file is matched to a deleted one with
     * the same name and mostly the same statements, or else to one with exactly the same statements.
     */
    private void pairByMeaning() {
        Map<Object, List<Target>> gone = new HashMap<>();
        for (Target target : then.manifests()) {
            if (!fresh.contains(target.path()) && !later.containsKey(target.path())) {
                for (Object key : List.of(contentOf(then, target), nameOf(target))) {
                    gone.computeIfAbsent(key, unused -> new ArrayList<>()).add(target);
                }
            }
        }
        for (Target target : gone.isEmpty() ? List.<Target>of() : now.manifests()) {
            if (!old.contains(target.path()) && !former.containsKey(target.path())) {
                Set<String> content = contentOf(now, target);
                Stream.concat(
                                gone.getOrDefault(nameOf(target), List.of()).stream()
                                        .filter(namesake -> areAlike(contentOf(then, namesake), content)),
                                gone.getOrDefault(content, List.of()).stream())
                        .filter(each -> each.format() == target.format() && !later.containsKey(each.path()))
                        .findFirst()
                        .ifPresent(each -> pair(each.path(), target.path()));
            }
        }
    }

    private static String nameOf(Target target) {
        return String.valueOf(target.path().getFileName());
    }

    private static Set<String> contentOf(Reach side, Target target) {
        List<Object> facts = ComponentManifests.factsOf(side.project(), target);
        Set<String> content = new HashSet<>(Statement.in(facts).keySet());
        FactLists.ofType(facts, Setting.class).forEach(each -> content.add(each.key() + " " + each.canonical()));
        FactLists.ofType(facts, Property.class).forEach(each -> content.add(each.key() + " " + each.text()));
        return content;
    }

    private static boolean areAlike(Set<String> one, Set<String> other) {
        return 2 * one.stream().filter(other::contains).count() >= Math.max(one.size(), other.size());
    }

    /** Those of both configurations, so that a change cannot lift a restriction on what it gains. */
    List<Restriction> restrictions() {
        return Stream.of(now, then)
                .flatMap(side -> side.project().settings().restrictions().stream())
                .toList();
    }

    /** Whether both configurations exclude a file. A change cannot exclude what it grants. */
    boolean isExcluded(String pathNow) {
        Path path = now.project().settings().sourceRoot().resolve(pathNow).normalize();
        return now.project().isExcluded(path) && then.project().isExcluded(across(path, true));
    }

    Reach side(boolean present) {
        return present ? now : then;
    }

    /** Where a manifest of either snapshot is now; for one that is gone, where it was. */
    String pathNow(Manifest manifest) {
        Path moved = later.get(manifest.file().location());
        return moved == null ? manifest.path() : now.project().relative(moved);
    }

    /** Where a file of one snapshot is, or would be, in the other. */
    Path across(Path path, boolean fromPresent) {
        return (fromPresent ? former : later).getOrDefault(path, path);
    }

    /** Null if the other snapshot does not have it. */
    @Nullable
    Target across(Target target, boolean fromPresent) {
        Path path = across(target.path(), fromPresent);
        return side(!fromPresent).project().isFile(path) ? new Target(path, target.format()) : null;
    }
}
