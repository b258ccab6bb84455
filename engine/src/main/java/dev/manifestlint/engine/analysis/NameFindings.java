package dev.manifestlint.engine.analysis;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.input.fidl.Fidl;
import dev.manifestlint.engine.input.fidl.FidlDeclaration;
import dev.manifestlint.engine.platform.Retired;
import dev.manifestlint.engine.platform.Row;
import dev.manifestlint.engine.platform.Table;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.fact.fidl.ApiLevel;
import dev.manifestlint.fact.fidl.MarkedName;
import dev.manifestlint.fact.fidl.Mention;
import dev.manifestlint.fact.fidl.UndeclaredName;
import dev.manifestlint.finding.Finding;
import dev.manifestlint.finding.Level;
import dev.manifestlint.finding.Place;
import dev.manifestlint.source.SourceFile;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Set;

/** Keeps a protocol's name from having two findings: one from FIDL, and one from the routes or the platform tables. */
final class NameFindings {
    private static final Set<String> BROKEN_ROUTES =
            Set.of("routing/not-offered", "routing/not-exposed", "routing/not-in-dictionary");

    private static final String GONE_FROM_FRAMEWORK = "deprecated/framework-capability";

    private static final Set<String> ABOUT_THE_NAME =
            Set.of(MarkedName.RETIRED_RULE, GONE_FROM_FRAMEWORK, "routing/not-from-framework");

    private NameFindings() {}

    static void merge(List<Finding> findings, Project project) {
        findings.removeIf(finding -> yieldsToFidl(finding, project) && isAliveIn(project, nameIn(finding)));
        ApiLevel level = project.settings().apiLevel();
        if (level != null) {
            findings.removeIf(finding -> finding.ruleId().equals(MarkedName.RETIRED_RULE)
                    && isRetiredOnlyAfter(level, nameIn(finding), project));
        }
        Map<Span, Finding> fromFidl = new HashMap<>();
        for (Finding finding : findings) {
            if (isFromFidl(finding)) {
                fromFidl.put(finding.span(), finding);
            }
        }
        if (fromFidl.isEmpty()) {
            return;
        }
        Map<SourceFile, List<Finding>> undeclared = new HashMap<>();
        for (Finding finding : findings) {
            if (finding.ruleId().equals(UndeclaredName.RULE)) {
                undeclared
                        .computeIfAbsent(finding.span().file(), unused -> new ArrayList<>())
                        .add(finding);
            }
        }
        Set<Finding> dropped = Collections.newSetFromMap(new IdentityHashMap<>());
        for (ListIterator<Finding> all = findings.listIterator(); all.hasNext(); ) {
            Finding other = all.next();
            Finding samePlace = fromFidl.get(other.span());
            if (BROKEN_ROUTES.contains(other.ruleId())) {
                List<Finding> causes = causesOf(other, undeclared);
                if (!causes.isEmpty() && other.level() == Level.NOTE) {
                    dropped.add(other);
                } else if (!causes.isEmpty()) {
                    dropped.addAll(causes);
                    all.set(explained(other, causes));
                }
            } else if (samePlace != null && ABOUT_THE_NAME.contains(other.ruleId())) {
                dropped.add(other.level() == Level.NOTE ? other : samePlace);
            }
        }
        findings.removeIf(dropped::contains);
    }

    private static boolean isFromFidl(Finding finding) {
        return finding.ruleId().equals(UndeclaredName.RULE) || finding.ruleId().equals(MarkedName.RULE);
    }

    /** A user who names today's dialect has said which framework it is, whatever FIDL is on disk. */
    private static boolean yieldsToFidl(Finding finding, Project project) {
        return finding.ruleId().equals(MarkedName.RETIRED_RULE)
                || (finding.ruleId().equals(GONE_FROM_FRAMEWORK)
                        && project.settings().dialect() == Dialect.ANY);
    }

    /** A project whose own FIDL declares a protocol, with no mark against it, is older than the protocol's retirement. */
    private static boolean isAliveIn(Project project, String name) {
        FidlDeclaration declaration = Fidl.declarationOf(project, name);
        return declaration != null
                && declaration.lifetime().at(ApiLevel.HEAD) == null
                && !Retired.isStillDeclared(name);
    }

    /** The rules for retired protocols know no API level. FIDL on disk dates a retirement, or else the table may. */
    private static boolean isRetiredOnlyAfter(ApiLevel level, String name, Project project) {
        FidlDeclaration declaration = Fidl.declarationOf(project, name);
        if (declaration != null && declaration.lifetime().at(ApiLevel.HEAD) != null) {
            return declaration.lifetime().at(level) == null;
        }
        Row row = Table.RETIRED.row("protocol " + name);
        ApiLevel retired = row == null ? null : ApiLevel.parse(row.text("level"));
        return retired != null && !level.hasReached(retired);
    }

    /** The wrong names that a broken route runs through, or that were meant to meet it where it ends. */
    private static List<Finding> causesOf(Finding route, Map<SourceFile, List<Finding>> undeclared) {
        Set<Span> places = new HashSet<>(List.of(route.span()));
        route.flow().forEach(step -> places.add(step.span()));
        Set<SourceFile> files = new HashSet<>();
        places.forEach(place -> files.add(place.file()));
        List<Finding> causes = new ArrayList<>();
        for (SourceFile file : files) {
            for (Finding name : undeclared.getOrDefault(file, List.of())) {
                if (places.contains(name.span()) || route.message().contains("Did you mean `" + nameIn(name) + "`")) {
                    causes.add(name);
                }
            }
        }
        Collections.sort(causes);
        return causes;
    }

    /** The route's finding, with advice to correct the name in place of advice to route it as it is. */
    private static Finding explained(Finding route, List<Finding> causes) {
        Set<Place> related = new LinkedHashSet<>(route.related());
        for (Finding cause : causes) {
            related.add(new Place(cause.span(), cause.message()));
            related.addAll(cause.related());
        }
        Finding first = causes.get(0);
        String message = route.message();
        int suggestion = first.message().indexOf(" Did you mean");
        if (suggestion >= 0 && !route.message().contains("Did you mean")) {
            message += first.message().substring(suggestion);
        }
        return new Finding(
                route.ruleId(),
                route.level(),
                route.span(),
                message,
                first.help(),
                List.copyOf(related),
                route.flow(),
                route.fix());
    }

    private static String nameIn(Finding finding) {
        return Mention.nameAt(finding.span());
    }
}
