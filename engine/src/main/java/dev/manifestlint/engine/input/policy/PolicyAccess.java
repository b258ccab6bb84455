package dev.manifestlint.engine.input.policy;

import dev.manifestlint.engine.base.FactLists;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Rules;
import dev.manifestlint.engine.project.Unit;
import dev.manifestlint.fact.moniker.MonikerPattern;
import dev.manifestlint.fact.policy.Allowance;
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
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * What a project's security policy allows, beside what its components ask for. To learn whether the policy would
 * refuse a grant, ask a snapshot that has the edit laid over it, and look at {@link #refusals}.
 *
 * @param requests those for a privilege that the policy limits
 * @param refusals every request that some build type refuses, even one that {@code check} leaves alone because other
 *     build types allow it
 * @param unread the policy files with a mistake. The build types that merge one have no refusals
 */
public record PolicyAccess(
        List<Allowance> allowances, List<PolicyRequest> requests, List<Refusal> refusals, List<Place> unread) {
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

    /** The part that is about some privileges. */
    public PolicyAccess about(Predicate<PolicyKey> wanted) {
        return new PolicyAccess(
                allowances.stream().filter(each -> wanted.test(each.key())).toList(),
                requests.stream().filter(each -> wanted.test(each.key())).toList(),
                refusals.stream()
                        .filter(each -> wanted.test(each.request().key()))
                        .toList(),
                unread);
    }

    /** The same without the refusals in some files. */
    public PolicyAccess without(Predicate<Path> files) {
        return new PolicyAccess(
                allowances,
                requests,
                refusals.stream()
                        .filter(each ->
                                !files.test(each.request().site().span().file().location()))
                        .toList(),
                unread);
    }
}
