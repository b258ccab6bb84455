package dev.manifestlint.engine.input.cml;

import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.input.include.Assembly;
import dev.manifestlint.engine.input.include.IncludeTree;
import dev.manifestlint.engine.input.include.IncludeTrees;
import dev.manifestlint.engine.input.include.IncludedFile;
import dev.manifestlint.engine.input.include.MergedRealm;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.fact.cml.DeclaredNames;
import dev.manifestlint.fact.cml.Section;
import dev.manifestlint.fact.input.ExceededLimit;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The CML manifests of a project, each read on first request. */
public final class Components {
    public static final IncludeTrees INCLUDES = new IncludeTrees(Format.CML, CmlSchema.MANIFEST.keys());

    private static final Query<Project, Path, CmlFile> FILES = Query.derived((project, path) ->
            CmlFile.read(project.document(path), project.settings().dialect()));
    private static final Query<Project, Path, Component> COMPONENTS =
            Query.derived((project, main) -> read(project, INCLUDES.of(project, main), false));
    private static final Query<Project, Path, Component> ASSEMBLED =
            Query.derived((project, base) -> read(project, INCLUDES.assembled(project, base), true));

    private Components() {}

    public static Component get(Project project, Path main) {
        return project.ask(COMPONENTS, main);
    }

    /** A manifest as routes pass through it: with all of its assembly shards, if it has any. */
    public static Component assembled(Project project, Path main) {
        return INCLUDES.of(project, main).manifest().assembled() ? project.ask(ASSEMBLED, main) : get(project, main);
    }

    private static Component read(Project project, IncludeTree tree, boolean withShards) {
        List<Object> problems = new ArrayList<>(tree.faultyIncludes());
        List<Part> parts = new ArrayList<>();
        MergedRealm realm =
                withShards ? Assembly.realmOf(project, tree.manifest().file().location()) : null;
        boolean complete = realm != null ? realm.whole() : !tree.manifest().fragment();
        for (IncludedFile included : tree.files()) {
            CmlFile file = project.ask(FILES, included.file().location());
            problems.addAll(file.problems());
            ObjectNode root = file.root();
            complete &= file.whole() && root != null && !root.isInvalid("include");
            if (root != null) {
                parts.add(new Part(included, root));
            }
        }
        Facts facts = new Facts(tree.manifest(), parts);
        facts.add(tree.manifest());
        if (expansionOf(parts) > Limits.ROUTES_PER_MANIFEST) {
            problems.add(new ExceededLimit(
                    tree.manifest().span(), "its lists expand to more than " + Limits.ROUTES_PER_MANIFEST + " routes"));
            facts.hideEverything();
            return new Component(tree, facts.all, problems);
        } else if (!complete) {
            facts.hideEverything();
        }
        tree.includes().forEach(facts::add);
        tree.unresolved().forEach(include -> AbsentShards.allowFor(include, facts));
        new RealmFacts(facts).read();
        new RoutingFacts(facts).read();
        SettingFacts.read(facts);
        ConfigFacts.readSchema(facts);
        BuildFacts.read(project, facts);
        ProjectCapabilities.read(project, facts);

        BareDictionaries.markIn(problems, facts.all);
        facts.add(new DeclaredNames(tree.manifest(), facts.all));
        return new Component(tree, facts.all, problems);
    }

    /** How many facts the entries would give, counted before any is made. */
    private static long expansionOf(List<Part> parts) {
        long total = 0;
        for (Part part : parts) {
            for (Section section : List.of(Section.CAPABILITIES, Section.USE, Section.OFFER, Section.EXPOSE)) {
                for (ObjectNode entry : part.entries(section.key())) {
                    for (CapabilityType type : CmlSchema.typesOf(section, entry)) {
                        total += (long) entry.itemsOf(type.key()).size()
                                * Math.max(1, entry.itemsOf("from").size())
                                * Math.max(1, entry.itemsOf("to").size());
                    }
                }
            }
        }
        return total;
    }
}
