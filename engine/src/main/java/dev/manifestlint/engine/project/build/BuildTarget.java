package dev.manifestlint.engine.project.build;

import dev.manifestlint.engine.project.Project;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A call in its file. Identity is equality. */
final class BuildTarget {
    private static final List<String> DEPENDENCY_KEYS =
            List.of("deps", "public_deps", "data_deps", "test_components", "components", "driver_components");

    /**
     * A target and all that it brings into a package.
     *
     * @param whole false if some dependency is computed or is not in the project
     */
    record Closure(Set<BuildTarget> targets, boolean whole) {}

    final BuildFile file;
    final Call call;

    BuildTarget(BuildFile file, Call call) {
        this.file = file;
        this.call = call;
    }

    boolean isPackage() {
        return Template.makesPackage(call.function());
    }

    /** It stops at other packages, and at the libraries of a program. */
    Closure closure(Project project) {
        Set<BuildTarget> reached = new LinkedHashSet<>(List.of(this));
        boolean whole = true;
        for (Deque<BuildTarget> pending = new ArrayDeque<>(reached); !pending.isEmpty(); ) {
            BuildTarget next = pending.pop();
            for (String key : DEPENDENCY_KEYS) {
                Value labels = next.call.get(key);
                boolean linked = next.call.template() == Template.FILES && !key.equals("data_deps");
                whole &= linked || labels.whole();
                for (Value label : labels.each()) {
                    // What a program depends on in its own file may be installed with it, such as its bind rules.
                    boolean local = label.text() != null && label.text().startsWith(":");
                    List<BuildTarget> found = linked && !local ? List.of() : next.file.resolve(project, label.text());
                    whole &= linked || !found.isEmpty();
                    for (BuildTarget dependency : found) {
                        if (!dependency.isPackage() && reached.add(dependency)) {
                            pending.push(dependency);
                        }
                    }
                }
            }
        }
        return new Closure(reached, whole);
    }
}
