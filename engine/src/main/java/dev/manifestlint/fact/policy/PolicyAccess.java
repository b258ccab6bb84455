package dev.manifestlint.fact.policy;

import dev.manifestlint.finding.Place;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;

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
