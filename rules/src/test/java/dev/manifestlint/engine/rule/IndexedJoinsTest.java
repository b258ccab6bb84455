package dev.manifestlint.engine.rule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.manifestlint.engine.read.RuleSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.drools.core.common.BetaConstraints;
import org.drools.core.reteoo.BetaNode;
import org.drools.core.reteoo.ReteDumper;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kie.api.runtime.KieSession;

/** Drools silently scans where it cannot index, as with {@code name == $a.b.c}, and the rule is then quadratic. */
class IndexedJoinsTest {
    private static final int MOST_INDEXED = 3;
    private static final Pattern EQUALITY = Pattern.compile(".*, \\w+ == \\$[\\w.]+]");

    @ParameterizedTest
    @EnumSource(RuleSet.class)
    void everyEqualityJoinIsIndexed(RuleSet set) {
        String index = RuleBook.resource(set.folder() + ".rules");
        KieSession session = RuleBase.of(index.lines()
                        .map(line -> CompiledRule.parse(line).load(getClass().getClassLoader()))
                        .toList())
                .newSession();
        List<String> scanning = new ArrayList<>();
        for (Object node : ReteDumper.collectRete(session)) {
            if (node instanceof BetaNode join) {
                BetaConstraints<?> constraints = join.getRawConstraints();
                long equalities = Arrays.stream(constraints.getConstraints())
                        .filter(each -> EQUALITY.matcher(each.toString()).matches())
                        .count();
                if (constraints.getIndexCount() < Math.min(MOST_INDEXED, equalities)) {
                    scanning.add(join.getAssociatedRules()[0].getName() + ": "
                            + Arrays.toString(constraints.getConstraints()));
                }
            }
        }
        session.dispose();
        assertThat(scanning).isEmpty();
    }
}
