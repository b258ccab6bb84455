package dev.manifestlint.engine.input.policy;

import dev.manifestlint.engine.base.FactLists;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Rules;
import dev.manifestlint.engine.project.Unit;
import dev.manifestlint.fact.moniker.MonikerPattern;
import dev.manifestlint.fact.policy.Allowance;
import dev.manifestlint.fact.policy.PolicyAccess;
import dev.manifestlint.fact.policy.PolicyEntry;
import dev.manifestlint.fact.policy.PolicyKey;
import dev.manifestlint.fact.policy.PolicyRequest;
import dev.manifestlint.fact.policy.Refusal;
import dev.manifestlint.fact.policy.SecurityPolicy;
import dev.manifestlint.finding.Place;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Puts together what the policy allows and what its rules refuse, for the commands that show both. */
public final class PolicyReport {
    private PolicyReport() {}

    public static PolicyAccess of(Project project, Rules rules) {
        List<Unit> units = project.ask(PolicyRequests.UNITS, rules);
        List<Object> facts = units.isEmpty() ? List.of() : rules.derive(units.get(0));
        Comparator<PolicyRequest> inOrder = Comparator.comparing(
                        (PolicyRequest request) -> request.site().span())
                .thenComparing(PolicyRequest::describe);
        List<PolicyRequest> requests = FactLists.ofType(facts, PolicyRequest.class).stream()
                .sorted(inOrder)
                .toList();
        List<Refusal> refusals = FactLists.ofType(facts, Refusal.class).stream()
                .sorted(Comparator.comparing(Refusal::request, inOrder))
                .toList();
        List<Path> governing = PolicyFiles.governing(project);
        SecurityPolicy policy = PolicyReader.merge(project, governing.isEmpty() ? PolicyFiles.in(project) : governing);
        Map<PolicyKey, List<PolicyRequest>> byKey =
                requests.stream().collect(Collectors.groupingBy(PolicyRequest::key));
        List<Allowance> allowances = new ArrayList<>();
        policy.entries().forEach(entry -> addAllowances(entry, byKey.getOrDefault(entry.key(), List.of()), allowances));
        List<Place> unread = policy.unread().stream()
                .map(each -> new Place(each.file().span(), "has a mistake, so the policy may allow more"))
                .distinct()
                .toList();
        return new PolicyAccess(allowances, requests, refusals, unread);
    }

    private static void addAllowances(PolicyEntry entry, List<PolicyRequest> requests, List<Allowance> allowances) {
        if (entry.patterns().isEmpty()) {
            allowances.add(new Allowance(entry.file(), entry.key(), "", entry.span(), List.of()));
        }
        for (MonikerPattern pattern : entry.patterns()) {
            List<String> users = requests.stream()
                    .filter(request -> pattern.matches(request.moniker())
                            && !Collections.disjoint(
                                    request.presence().possible().buildTypes(),
                                    entry.file().buildTypes()))
                    .map(PolicyRequest::moniker)
                    .distinct()
                    .sorted()
                    .toList();
            allowances.add(new Allowance(entry.file(), entry.key(), pattern.text(), pattern.span(), users));
        }
    }
}
