package dev.manifestlint.engine.input.routes;

import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.project.Inventory;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.engine.project.Unit;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.vfs.PathPatterns;
import dev.manifestlint.fact.Text;
import dev.manifestlint.fact.cml.Capability;
import dev.manifestlint.fact.cml.Routed;
import dev.manifestlint.fact.cml.Setting;
import dev.manifestlint.fact.cml.Unseen;
import dev.manifestlint.fact.cmx.Property;
import dev.manifestlint.fact.cmx.SandboxRequest;
import dev.manifestlint.fact.route.AllowedPath;
import dev.manifestlint.fact.route.KnownNames;
import dev.manifestlint.fact.route.Outlet;
import dev.manifestlint.fact.route.Privileges;
import dev.manifestlint.fact.route.Restriction;
import dev.manifestlint.fact.route.Route;
import dev.manifestlint.source.Format;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** What the rules need in order to judge {@code restrict}. */
public final class RestrictionFacts {
    private static final Pattern WORD = Pattern.compile("[\\w./-]+");

    private static final Query<Project, Target, Set<String>> NAMES = Query.derived(RestrictionFacts::namesIn);

    private static final Query<Project, Boolean, List<Unit>> ENTRIES = Query.derived((project, unused) -> {
        List<Restriction> restrictions = project.settings().restrictions();
        List<Target> manifests = everyManifest(project);
        List<Object> facts = new ArrayList<>(restrictions);
        facts.add(vocabularyOf(project));
        Set<Text> paths = new LinkedHashSet<>();
        restrictions.forEach(restriction -> paths.addAll(restriction.to()));
        for (Text path : paths) {
            // A pattern that takes paths away is idle if it has none to take.
            PathPatterns alone =
                    new PathPatterns(List.of(path.value().replaceFirst("^!", "").replaceFirst("^\\./", "/")));
            facts.add(new AllowedPath(
                    path,
                    manifests.stream()
                            .filter(each -> alone.matches(project.relative(each.path())))
                            .count()));
        }
        return List.of(new Unit(
                RoutesKind.RESTRICTION_RULES, restrictions.get(0).span().file(), facts));
    });

    private RestrictionFacts() {}

    /** Some finished routes, with the restrictions on them. */
    public static List<Unit> on(Project project, Routing routing) {
        List<Object> facts = new ArrayList<>(routing.routes());
        facts.addAll(routing.outlets());
        if (facts.isEmpty()) {
            return List.of();
        }
        Route first = facts.get(0) instanceof Outlet outlet ? outlet.route() : (Route) facts.get(0);
        facts.addAll(project.settings().restrictions());
        return List.of(new Unit(RoutesKind.RESTRICTION_RULES, first.user().file(), facts));
    }

    /** The restrictions, with all that they could match anywhere in the project. */
    public static List<Unit> entries(Project project) {
        return project.ask(ENTRIES, true);
    }

    public static KnownNames vocabularyOf(Project project) {
        Set<String> names = new HashSet<>();
        project.askAll(NAMES, everyManifest(project)).forEach(names::addAll);
        return new KnownNames(names);
    }

    private static List<Target> everyManifest(Project project) {
        List<Target> targets = new ArrayList<>();
        for (Format format : ComponentManifests.FORMATS) {
            Inventory.of(project, format).forEach(path -> targets.add(new Target(path, format)));
        }
        return targets;
    }

    /** The names of the capabilities, sandbox items and privileges that a manifest speaks of. */
    public static Set<String> namesIn(Project project, Target target) {
        Set<String> names = new HashSet<>();
        for (Object fact : ComponentManifests.factsOf(project, target)) {
            if (fact instanceof Routed entry) {
                names.add(entry.name());
                names.add(entry.entry().text("as"));
            } else if (fact instanceof Capability declared) {
                names.add(declared.name());
            } else if (fact instanceof SandboxRequest request) {
                names.add(request.value());
            } else if (fact instanceof Setting setting && setting.key().equals("runner")) {
                names.add(setting.text());
            } else if (fact instanceof Setting setting && Privileges.isTakenBy(setting)) {
                names.add(setting.key());
            } else if (fact instanceof Property property) {
                SandboxRoutes.testServicesOf(property).forEach(service -> names.add(service.name()));
            } else if (fact instanceof Unseen unseen) {
                names.addAll(unseen.names());
            }
        }
        Document document = project.document(target.path());
        if (!document.whole()) {
            WORD.matcher(document.file().text()).results().forEach(word -> names.add(word.group()));
        }
        names.remove("");
        return names;
    }
}
