package dev.manifestlint.report.audit;

import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.fact.policy.Allowance;
import dev.manifestlint.fact.route.Route;
import dev.manifestlint.feature.audit.Privilege;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Who reaches each privileged capability, as tables. */
final class PrivilegeTables {
    private PrivilegeTables() {}

    static AuditView.Table totals(List<Privilege> privileges) {
        boolean hasPolicy = privileges.stream()
                .anyMatch(each -> !each.policy().allowances().isEmpty()
                        || !each.policy().refusals().isEmpty());
        List<String> notes =
                new ArrayList<>(List.of("`manifest-lint who NAME` and the HTML report list the components."));
        privileges.stream()
                .limit(1)
                .flatMap(each -> each.policy().unread().stream())
                .forEach(place -> notes.add("`" + place.span().file().path() + "` " + place.label() + "."));
        return new AuditView.Table(
                "Privileged capabilities",
                notes,
                List.of("Type", "Name", "Components", "Patterns that the policy allows", "Monikers that it refuses"),
                AuditView.rows(
                        privileges,
                        each -> List.of(
                                each.type(),
                                Cell.name(each.name()),
                                each.components(),
                                hasPolicy ? allowedPatterns(each) : "",
                                hasPolicy ? refusedMonikers(each) : "")));
    }

    private static long allowedPatterns(Privilege privilege) {
        return privilege.policy().allowances().stream()
                .map(Allowance::pattern)
                .filter(pattern -> !pattern.isEmpty())
                .distinct()
                .count();
    }

    private static long refusedMonikers(Privilege privilege) {
        return privilege.policy().refusals().stream()
                .map(refusal -> refusal.request().moniker())
                .distinct()
                .count();
    }

    /** The lines of the policy that allow it and the requests that it refuses, as up to two tables. */
    static List<AuditView.Table> policyOn(Privilege privilege) {
        AuditView.Table allowed = new AuditView.Table(
                "",
                List.of(),
                List.of("The policy allows", "To have", "In", "Reached by", "Where"),
                AuditView.rows(
                        privilege.policy().allowances(),
                        each -> List.of(
                                each.pattern().isEmpty() ? Cell.prose("nobody") : Cell.name(each.pattern()),
                                each.key().describe(),
                                each.builds(),
                                Cell.joined(", ", each.users().stream().map(Cell::name)),
                                Cell.line(each.span()))));
        AuditView.Table refused = new AuditView.Table(
                "",
                List.of(),
                List.of("Refused", "Where"),
                AuditView.rows(
                        privilege.policy().refusals(),
                        each -> List.of(
                                each.describe(), Cell.line(each.request().site().span()))));
        return Stream.of(allowed, refused)
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    static AuditView.Table usersOf(Privilege privilege) {
        List<List<Cell>> rows = new ArrayList<>(AuditView.rows(privilege.users(), route -> row(privilege, route, "")));
        rows.addAll(AuditView.rows(privilege.outlets(), each -> row(privilege, each.route(), each.to())));
        return new AuditView.Table(privilege.name(), List.of(), List.of("Component", "As", "From", "Hands it to"), rows)
                .compact();
    }

    static String sizeOf(Privilege privilege) {
        return Messages.count(privilege.components(), "component")
                + (privilege.outlets().isEmpty() ? "" : ", and others that the project does not show");
    }

    private static List<Object> row(Privilege privilege, Route route, String receivers) {
        Cell source = route.provider() == null
                ? Cell.prose(route.ending().describe(owner -> "`" + owner.path() + "`"))
                : Cell.line(route.ending().place().span());
        return List.of(
                Cell.line(route.span()),
                Cell.name(route.name().equals(privilege.name()) ? "" : route.name()),
                Cell.joined(" ", Stream.of(source, Cell.prose(route.certain() ? "" : "(a guess)"))),
                receivers);
    }
}
