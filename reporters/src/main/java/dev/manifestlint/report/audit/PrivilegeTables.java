package dev.manifestlint.report.audit;

import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.fact.route.Route;
import dev.manifestlint.feature.audit.Privilege;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Who reaches each privileged capability, as tables. */
final class PrivilegeTables {
    private PrivilegeTables() {}

    static AuditView.Table totals(List<Privilege> privileges) {
        return new AuditView.Table(
                "Privileged capabilities",
                List.of("`manifest-lint who NAME` and the HTML report list the components."),
                List.of("Type", "Name", "Components"),
                AuditView.rows(privileges, each -> List.of(each.type(), Cell.name(each.name()), componentsOf(each))));
    }

    static AuditView.Table usersOf(Privilege privilege) {
        List<List<Cell>> rows = new ArrayList<>(AuditView.rows(privilege.users(), route -> row(privilege, route, "")));
        rows.addAll(AuditView.rows(privilege.outlets(), each -> row(privilege, each.route(), each.to())));
        return new AuditView.Table(privilege.name(), List.of(), List.of("Component", "As", "From", "Hands it to"), rows)
                .compact();
    }

    static String sizeOf(Privilege privilege) {
        return Messages.count(componentsOf(privilege), "component")
                + (privilege.outlets().isEmpty() ? "" : ", and others that the project does not show");
    }

    private static long componentsOf(Privilege privilege) {
        return privilege.users().stream().map(Route::user).distinct().count();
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
