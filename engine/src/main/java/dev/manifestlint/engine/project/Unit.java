package dev.manifestlint.engine.project;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.SourceFile;
import java.util.List;

/** Facts that must be in one session together. It is judged once for as long as it lives, so identity is equality. */
public final class Unit {
    private final RuleSet rules;
    private final SourceFile file;
    private final List<Object> facts;

    public Unit(RuleSet rules, SourceFile file, List<Object> facts) {
        this.rules = rules;
        this.file = file;
        this.facts = facts;
    }

    /** A manifest's content, and its problems as files, each for its own rules. */
    public static List<Unit> withProblems(RuleSet rules, Manifest manifest, List<Object> facts, List<Object> problems) {
        return List.of(new Unit(rules, manifest.file(), facts), new Unit(RuleSet.INPUT, manifest.file(), problems));
    }

    public RuleSet rules() {
        return rules;
    }

    /** The file to name if a rule crashes. */
    public SourceFile file() {
        return file;
    }

    public List<Object> facts() {
        return facts;
    }
}
