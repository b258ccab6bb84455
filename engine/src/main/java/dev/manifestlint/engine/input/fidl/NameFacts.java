package dev.manifestlint.engine.input.fidl;

import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.input.cml.Component;
import dev.manifestlint.engine.input.cml.Components;
import dev.manifestlint.engine.input.cmx.LegacyComponent;
import dev.manifestlint.engine.input.cmx.LegacyComponents;
import dev.manifestlint.engine.input.include.IncludeTree;
import dev.manifestlint.engine.platform.Row;
import dev.manifestlint.engine.platform.Table;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.engine.project.Unit;
import dev.manifestlint.fact.Text;
import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.fact.cml.Framework;
import dev.manifestlint.fact.cml.Reference;
import dev.manifestlint.fact.cml.Routed;
import dev.manifestlint.fact.cml.Section;
import dev.manifestlint.fact.cmx.Property;
import dev.manifestlint.fact.cmx.SandboxRequest;
import dev.manifestlint.fact.cmx.ServiceName;
import dev.manifestlint.fact.fidl.Absence;
import dev.manifestlint.fact.fidl.ApiLevel;
import dev.manifestlint.fact.fidl.DeclaredOtherwise;
import dev.manifestlint.fact.fidl.Deprecation;
import dev.manifestlint.fact.fidl.MarkedName;
import dev.manifestlint.fact.fidl.Mention;
import dev.manifestlint.fact.fidl.RetiredName;
import dev.manifestlint.fact.fidl.UndeclaredName;
import dev.manifestlint.source.Format;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks up the capabilities that a manifest names. Only a deprecated, retired or undeclared name gives facts. */
public final class NameFacts {
    /** What FIDL says of a name. {@code mark} and {@code absence} are both null if the name is fine or unknown. */
    private record Lookup(
            @Nullable Deprecation mark,
            @Nullable Span declared,
            boolean service,
            @Nullable Absence absence) {}

    private static final Query<Project, String, Lookup> LOOKUP = Query.derived((project, name) -> {
        FidlDeclaration declaration = Fidl.declarationOf(project, name);
        return declaration == null
                ? new Lookup(null, null, false, AbsenceLookup.of(project, name))
                : new Lookup(Fidl.deprecationOf(project, declaration), declaration.span(), declaration.service(), null);
    });
    private static final Query<Project, Target, List<Unit>> UNITS = Query.derived(NameFacts::read);
    private static final int LONGEST_NAME = 255;

    private NameFacts() {}

    public static List<Unit> units(Project project, Target manifest) {
        return manifest.format() == Format.RUNTIME ? List.of() : project.ask(UNITS, manifest);
    }

    private static List<Unit> read(Project project, Target target) {
        List<Mention> mentions = new ArrayList<>();
        List<Object> facts = new ArrayList<>();
        IncludeTree tree;
        if (target.format() == Format.CML) {
            Component component = Components.get(project, target.path());
            tree = component.tree();
            addRoutes(component.all(Routed.class), mentions);
            for (Routed route : component.all(Routed.class)) {
                Row row = Table.RETIRED.row(route.type().key() + " " + route.name());
                if (row != null
                        || (route.source().kind() == Reference.Kind.FRAMEWORK && Framework.providedOnlyIn2021(route))) {
                    facts.add(route);
                    facts.add(retirementOf(project, tree, route.name(), row));
                }
            }
        } else {
            LegacyComponent component = LegacyComponents.get(project, target);
            tree = component.tree();
            addServices(component, mentions);
            for (ServiceName service : component.all(ServiceName.class)) {
                Row row = Table.RETIRED.row("protocol " + service.name());
                if (row != null) {
                    facts.add(service);
                    facts.add(retirementOf(project, tree, service.name(), row));
                }
            }
        }
        for (Mention mention : mentions) {
            Object fact = isPlainlyWritten(mention) ? lookUp(project, tree, mention) : null;
            if (fact != null) {
                facts.add(fact);
            }
        }
        return facts.isEmpty()
                ? List.of()
                : List.of(new Unit(FidlKind.RULES, tree.manifest().file(), facts));
    }

    private static RetiredName retirementOf(Project project, IncludeTree tree, String name, @Nullable Row row) {
        FidlDeclaration declaration = Fidl.declarationOf(project, name);
        return new RetiredName(
                tree.manifest(),
                name,
                declaration != null,
                declaration != null && declaration.lifetime().at(ApiLevel.HEAD) != null,
                declaration != null && Fidl.deprecationOf(project, declaration) != null,
                Fidl.levelOf(project),
                row == null ? null : ApiLevel.parse(row.text("level")));
    }

    private static @Nullable Object lookUp(Project project, IncludeTree tree, Mention mention) {
        Lookup lookup = project.ask(LOOKUP, mention.name());
        if (lookup.mark() != null && lookup.declared() != null) {
            return new MarkedName(mention, lookup.mark(), lookup.declared());
        }
        String declaredAs = lookup.service() ? "service" : "protocol";
        // CMX lists both kinds together.
        if (lookup.declared() != null && tree.manifest().format() == Format.CML && !declaredAs.equals(mention.noun())) {
            return new DeclaredOtherwise(
                    mention, declaredAs, lookup.declared(), LocallyProvidedNames.has(project, tree, mention.name()));
        }
        Absence absence = lookup.absence();
        return absence == null
                ? null
                : new UndeclaredName(mention, absence, LocallyProvidedNames.has(project, tree, mention.name()));
    }

    private static void addRoutes(List<Routed> routes, List<Mention> mentions) {
        for (Routed route : routes) {
            Reference source = route.source();
            boolean own = source.kind() == Reference.Kind.SELF && source.direct();
            if ((route.type() == CapabilityType.PROTOCOL || route.type() == CapabilityType.SERVICE) && !own) {
                Mention.Role role = route.section() == Section.USE
                        ? Mention.Role.USES
                        : route.section() == Section.EXPOSE ? Mention.Role.EXPOSES : Mention.Role.OFFERS;
                mentions.add(new Mention(route.type().key(), route.name(), route.span(), role));
            }
        }
    }

    private static void addServices(LegacyComponent component, List<Mention> mentions) {
        for (Object fact : component.facts()) {
            if (fact instanceof SandboxRequest request && request.kind() == SandboxRequest.Kind.SERVICES) {
                mentions.add(new Mention("protocol", request.value(), request.span(), Mention.Role.USES));
            } else if (fact instanceof Property list && list.key().equals("facets.fuchsia.test.system-services")) {
                for (Text item : list.items()) {
                    mentions.add(new Mention("protocol", item.value(), item.span(), Mention.Role.USES));
                }
            }
        }
    }

    /** False for a name that is malformed, has no library, or comes from an SDK shard that is not on disk. */
    private static boolean isPlainlyWritten(Mention mention) {
        String name = mention.name();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (!Character.isLetterOrDigit(c) && c != '.' && c != '_' && c != '-') {
                return false;
            }
        }
        Span span = mention.span();
        return name.indexOf('.') > 0
                && name.length() <= LONGEST_NAME
                && span.file().text().startsWith(name, span.start() + 1);
    }
}
