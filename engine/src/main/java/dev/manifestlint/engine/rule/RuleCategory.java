package dev.manifestlint.engine.rule;

import java.util.Locale;

/** The categories of the built-in rules that get special treatment. A rule's category is its id up to the slash. */
public enum RuleCategory {
    SCHEMA,
    DEPRECATED,
    DUPLICATE;

    public boolean contains(String ruleId) {
        return RuleDescription.categoryOf(ruleId).equals(name().toLowerCase(Locale.ROOT));
    }
}
