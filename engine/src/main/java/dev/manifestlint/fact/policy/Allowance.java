package dev.manifestlint.fact.policy;

import dev.manifestlint.engine.platform.Products;
import dev.manifestlint.source.Span;
import java.util.List;

/**
 * One line of the policy, beside the instances that make use of it.
 *
 * @param pattern empty for an entry that lists nobody
 * @param users the monikers that match it and ask for the privilege, sorted
 */
public record Allowance(PolicyFile file, PolicyKey key, String pattern, Span span, List<String> users) {
    /** Such as "eng builds". */
    public String builds() {
        return Products.describe(file.buildTypes()) + (file.optional() ? " that have its subsystem" : "");
    }
}
