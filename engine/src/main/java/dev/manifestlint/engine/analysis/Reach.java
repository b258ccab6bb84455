package dev.manifestlint.engine.analysis;

import dev.manifestlint.engine.input.policy.PolicyReport;
import dev.manifestlint.engine.input.routes.ComponentManifests;
import dev.manifestlint.engine.input.routes.RouteGroup;
import dev.manifestlint.engine.input.routes.Routing;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Selection;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.fact.policy.PolicyAccess;
import dev.manifestlint.finding.Place;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/**
 * The finished routes of a whole project. Those of a family are followed when they are first asked for, and remembered
 * until a change reaches it.
 */
public final class Reach {
    private final Project project;
    private final RuleBook rules;
    private final List<Target> manifests = new ArrayList<>();
    private final List<RouteGroup> groups = new ArrayList<>();
    private final List<Place> unreadableFolders;

    Reach(Project project, Selection selection, RuleBook rules) {
        this.project = project;
        this.rules = rules;
        unreadableFolders = selection.unreadable().stream()
                .map(folder -> new Place(folder.file().start(), "is a folder that cannot be read"))
                .toList();
        selection.targets().stream()
                .filter(target -> ComponentManifests.FORMATS.contains(target.format()))
                .forEach(manifests::add);
        for (Path excluded : selection.excluded()) {
            Format format = Format.byName(excluded);
            if (format != null && ComponentManifests.FORMATS.contains(format)) {
                manifests.add(new Target(excluded, format));
            }
        }
        for (Format format : ComponentManifests.FORMATS) {
            groups.addAll(RouteGroup.around(
                    project,
                    manifests.stream()
                            .filter(each -> each.format() == format)
                            .map(Target::path)
                            .toList(),
                    format,
                    rules));
        }
    }

    public Project project() {
        return project;
    }

    /** The files that can ask for a capability, shards and excluded files among them. */
    public List<Target> manifests() {
        return Collections.unmodifiableList(manifests);
    }

    public List<Place> unreadableFolders() {
        return unreadableFolders;
    }

    /** What the security policy allows and refuses. */
    public PolicyAccess policy() {
        return PolicyReport.of(project, rules);
    }

    public Routing all() {
        return Routing.joined(project.askAll(RouteGroup.ROUTING, groups));
    }

    /** Leaves out the routes that are sure to be the same in another snapshot, without following them. */
    public Routing apartFrom(Reach other) {
        Iterator<Object> bases = project.askAll(RouteGroup.BASIS, groups).iterator();
        Map<RouteGroup, Object> theirs = new HashMap<>();
        Iterator<RouteGroup> each = other.groups.iterator();
        other.project.askAll(RouteGroup.BASIS, other.groups).forEach(basis -> theirs.put(each.next(), basis));
        List<RouteGroup> differing = new ArrayList<>();
        for (RouteGroup group : groups) {
            if (theirs.get(group) != bases.next()) {
                differing.add(group);
            }
        }
        return Routing.joined(project.askAll(RouteGroup.ROUTING, differing));
    }
}
