package dev.manifestlint.engine.rule;

import dev.manifestlint.engine.base.Background;
import dev.manifestlint.engine.project.RuleSet;
import dev.manifestlint.engine.project.Unit;
import dev.manifestlint.engine.vfs.SourceLoader;
import java.nio.file.Path;
import java.util.List;
import org.drools.model.Rule;
import org.drools.model.Variable;
import org.drools.modelcompiler.dsl.pattern.D;

/** Has Drools load its own classes, which takes longer than reading a few manifests and can overlap with that. */
public final class WarmUp {
    private WarmUp() {}

    public static void start() {
        Background.start(WarmUp::runTrivialRule);
    }

    private static List<Object> runTrivialRule() {
        Variable<String> left = D.declarationOf(String.class, "left");
        Variable<String> right = D.declarationOf(String.class, "right");
        Rule join = D.rule("warm.up", "join")
                .build(D.pattern(left), D.pattern(right), D.on(left).execute(unused -> {}));
        Unit unit = new Unit(RuleSet.INPUT, SourceLoader.withoutText(Path.of(""), ""), List.of(""));
        return Session.derive(RuleBase.of(List.of(join)), unit);
    }
}
