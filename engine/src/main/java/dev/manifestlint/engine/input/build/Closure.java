package dev.manifestlint.engine.input.build;

import dev.manifestlint.engine.platform.BuildTemplate.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A target and all that its dependencies bring into a package. Closures share their parts, so the dependencies that
 * many targets have in common are followed once.
 */
final class Closure {
    /** What is true of a closure if it is true of any of its parts. */
    enum Trait {
        /** Some dependency is computed, is not in the project, or closes a cycle. */
        UNKNOWN_DEPENDENCY,
        /** A program uses libraries, which are not followed. */
        LIBRARIES,
        COMPONENTS,
        /** Some target may install a component that is not known by name. */
        UNKNOWN_COMPONENTS
    }

    /** The sorted paths that are known, and whether those are all. */
    private record Outputs(Set<String> paths, boolean whole) {}

    private final BuildTarget target;
    private final Set<Closure> parts;
    private final Set<Trait> traits;

    /** The paths depend on the templates that the component's build file uses. */
    private final Map<BuildFile.Templates, Outputs> outputs = new ConcurrentHashMap<>(0);

    private Closure(BuildTarget target, Set<Closure> parts, Set<Trait> traits) {
        this.target = target;
        this.parts = parts;
        this.traits = traits;
    }

    static Closure of(BuildTarget target, Set<Trait> own, Set<Closure> parts) {
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        traits.addAll(own);
        parts.forEach(part -> traits.addAll(part.traits));
        Closure only = parts.size() == 1 ? parts.iterator().next() : null;
        // A group that only forwards another closure is left out, so that no walk passes along a chain of them.
        boolean forwards = target.call.kind() == Kind.GROUP && OutputPaths.isEmpty(target);
        return forwards && only != null && only.traits.equals(traits) ? only : new Closure(target, parts, traits);
    }

    boolean has(Trait trait) {
        return traits.contains(trait);
    }

    /** The targets that install components, and those that lead to them. */
    List<BuildTarget> componentTargets() {
        return targets(part -> part.has(Trait.COMPONENTS));
    }

    /** The sorted paths of the programs, bind rules and resources; null if any is unknown. */
    @Nullable
    Set<String> paths(BuildFile.Templates templates) {
        Outputs found = outputs.computeIfAbsent(templates, this::findOutputs);
        return found.whole() ? found.paths() : null;
    }

    boolean isKnownToHold(String path, BuildFile.Templates templates) {
        return outputs.computeIfAbsent(templates, this::findOutputs).paths().contains(path);
    }

    private Outputs findOutputs(BuildFile.Templates templates) {
        Set<String> paths = new TreeSet<>();
        boolean whole = !has(Trait.UNKNOWN_DEPENDENCY);
        for (BuildTarget each : targets(part -> true)) {
            whole &= OutputPaths.addTo(paths, each, templates);
        }
        return new Outputs(paths, whole);
    }

    private List<BuildTarget> targets(Predicate<Closure> wanted) {
        List<BuildTarget> targets = new ArrayList<>();
        Set<Closure> seen = new HashSet<>();
        for (Deque<Closure> pending = new ArrayDeque<>(List.of(this)); !pending.isEmpty(); ) {
            Closure next = pending.remove();
            targets.add(next.target);
            for (Closure part : next.parts) {
                if (wanted.test(part) && seen.add(part)) {
                    pending.add(part);
                }
            }
        }
        return targets;
    }
}
