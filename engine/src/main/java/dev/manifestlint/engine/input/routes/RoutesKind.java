package dev.manifestlint.engine.input.routes;

import dev.manifestlint.engine.input.cml.Components;
import dev.manifestlint.engine.input.include.IncludeChanges;
import dev.manifestlint.engine.input.include.Includers;
import dev.manifestlint.engine.project.Affected;
import dev.manifestlint.engine.project.FileChange;
import dev.manifestlint.engine.project.InputKind;
import dev.manifestlint.engine.project.Plan;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.RuleSet;
import dev.manifestlint.engine.project.Selection;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;

/** The routes between manifests. It has no files of its own, and joins those that the other kinds read. */
public final class RoutesKind implements InputKind {
    public static final RuleSet RULES = RuleSet.of("routes", RuleSet.Trait.OWN_SESSION);

    /** Finished routes, and the configuration's limits on them. */
    static final RuleSet RESTRICTION_RULES = RuleSet.of("restriction");

    /** A manifest's facts with its finished routes. */
    static final RuleSet ROUTED_MANIFEST_RULES =
            RuleSet.of("routed_manifest", RuleSet.Trait.CUSTOM_ONLY, RuleSet.Trait.CUSTOM_WITH_ROUTES);

    @Override
    public void plan(Plan plan) {
        Project project = plan.project();
        Set<Path> focus = focusOf(plan, Format.CML);
        for (RouteGroup group : RouteGroup.around(project, focus, Format.CML, plan.rules())) {
            if (group.members().size() > 1) {
                plan.rules().preload(RULES);
            }
            plan.context(
                    group.first().path(),
                    () -> RouteFacts.units(project, Family.around(project, group.members(), focus)));
        }
        FinishedRouteJobs.addTo(plan);
    }

    /** The selected manifests in a format, and those that include one. */
    static Set<Path> focusOf(Plan plan, Format format) {
        return focusOf(plan.project(), plan.selection(), format);
    }

    public static Set<Path> focusOf(Project project, Selection selection, Format format) {
        Set<Path> focus = new TreeSet<>(selection.paths(format));
        if (format == Format.CML || format == Format.CMX) {
            focus.addAll(Includers.of(project, format, focus));
        }
        return focus;
    }

    /** The CML manifests that a route through a selected one can touch. */
    public static Set<Path> manifestsAround(Plan plan) {
        Set<Path> focus = focusOf(plan, Format.CML);
        return focus.isEmpty() ? focus : RouteFacts.realms(plan.project()).around(focus);
    }

    @Override
    public Affected affectedBy(FileChange change) {
        // A restriction is unused if no manifest at all has its name.
        if (!change.isComponentEdit()
                || !change.after().settings().restrictions().isEmpty()) {
            return Affected.everythingIf(change.mayBeInput());
        }
        Set<Path> focus = IncludeChanges.manifestsWith(change, Format.CML);
        if (focus.isEmpty()) {
            return Affected.NOTHING;
        } else if (GeneratedChildren.areAlteredBy(change, focus)) {
            return Affected.EVERYTHING;
        }
        Realms before = RouteFacts.realms(change.before());
        Realms after = RouteFacts.realms(change.after());
        Set<Path> relinked = after.parentsThatDifferFrom(before);
        focus.addAll(relinked);
        Set<Path> family = before.around(focus);
        family.addAll(after.around(focus));
        Set<Path> files = Components.INCLUDES.filesOf(change.after(), family);
        if (!relinked.isEmpty()) {
            return Affected.only(files);
        }
        // A check of a manifest reports on every route through it. Elsewhere in the family, those findings may be
        // merged with others, explain others, or be what a suppression hides.
        Set<Path> edited = Family.around(change.after(), family, focus).focus();
        return Affected.only(Components.INCLUDES.filesOf(change.after(), edited))
                .andIndirectly(files);
    }
}
