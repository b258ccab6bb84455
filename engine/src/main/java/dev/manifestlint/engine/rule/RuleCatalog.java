package dev.manifestlint.engine.rule;

import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.finding.Spelling;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The descriptions of the rules in force, sorted by id. */
public final class RuleCatalog {
    private final Map<String, RuleDescription> byId = new TreeMap<>();

    /** Read on first use. */
    private static final class BuiltIn {
        static final RuleCatalog CATALOG =
                new RuleCatalog(RuleComments.parse(RuleBook.DESCRIPTIONS, RuleBook.resource(RuleBook.DESCRIPTIONS)));
    }

    public RuleCatalog(Collection<RuleDescription> descriptions) {
        for (RuleDescription description : descriptions) {
            if (byId.put(description.id(), description) != null) {
                throw new UsageException("two rules have the id " + description.id());
            }
        }
    }

    public static RuleCatalog builtIn() {
        return BuiltIn.CATALOG;
    }

    /**
     * The id under which a rule's findings were first released: its own, unless it was split from another rule. Options,
     * suppressions, baselines and fingerprints that were written for that id still apply to it.
     */
    public static String releasedIdOf(String id) {
        RuleDescription rule = builtIn().find(id);
        return rule == null ? id : rule.releasedId();
    }

    public Collection<RuleDescription> all() {
        return byId.values();
    }

    public @Nullable RuleDescription find(String id) {
        return byId.get(id);
    }

    public RuleDescription get(String id) {
        return Objects.requireNonNull(find(id), id);
    }

    /** Whether a selector, which is an id or a category with or without its slash, covers a rule. */
    public static boolean covers(String selector, String id) {
        return id.equals(selector)
                || releasedIdOf(id).equals(selector)
                || id.startsWith(selector.endsWith("/") ? selector : selector + "/");
    }

    public boolean knows(String selector) {
        return byId.containsKey(selector) || byId.keySet().stream().anyMatch(id -> covers(selector, id));
    }

    /** The id or category that an unknown selector was probably meant to be. */
    public @Nullable String nearest(String selector) {
        Set<String> names = new TreeSet<>();
        for (RuleDescription rule : all()) {
            if (rule.id().endsWith("/" + selector.substring(selector.indexOf('/') + 1))) {
                return rule.id();
            }
            names.add(rule.id());
            names.add(rule.category());
        }
        return Spelling.nearest(selector, names);
    }

    /** A sentence for an unknown selector. */
    public String describeUnknown(String selector) {
        String near = nearest(selector);
        return "no rule or category is named `" + selector + "`; "
                + (near == null ? "`manifest-lint rules` lists them" : "did you mean `" + near + "`?");
    }

    /** Whether a selector is certainly wrong. One in a category of its own may be a custom rule that is not loaded. */
    public boolean isMistaken(String selector) {
        int slash = selector.indexOf('/');
        return !knows(selector)
                && (slash < 0
                        || knows(selector.substring(0, slash))
                        || Spelling.nearest(selector.substring(0, slash), categories()) != null);
    }

    private Set<String> categories() {
        return all().stream().map(RuleDescription::category).collect(Collectors.toCollection(TreeSet::new));
    }
}
