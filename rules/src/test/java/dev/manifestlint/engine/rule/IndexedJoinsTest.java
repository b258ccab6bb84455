package dev.manifestlint.engine.rule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.drools.core.common.BetaConstraints;
import org.drools.core.reteoo.BetaNode;
import org.drools.core.reteoo.ReteDumper;
import org.drools.model.Model;
import org.drools.model.Rule;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kie.api.runtime.KieSession;

/** Drools silently scans where it cannot index, as with {@code name == $a.b.c}, and the rule is then quadratic. */
class IndexedJoinsTest {
    private static final int MOST_INDEXED = 3;
    private static final Pattern EQUALITY = Pattern.compile(".*, \\w+ == \\$[\\w.]+]");

    /** Each rule of these sets looks at one fact. */
    private static final Set<String> WITHOUT_JOINS = Set.of("input", "suppression", "values");

    private static final String PLANTED = """
            package planted;
            import dev.manifestlint.fact.cml.*;
            rule "indexed" when $u: Use() Child(manifest == $u.manifest, name == $u.name) then end
            rule "two accessors" when $u: Use() Child(manifest == $u.manifest, name == $u.source.name) then end
            rule "conjunction" when $u: Use() Child(manifest == $u.manifest && name == $u.name) then end
            rule "no equality" when $u: Use() not Child(name.startsWith($u.name)) then end
            """;

    private static List<Rule> planted;

    @BeforeAll
    static void compilePlantedRules() throws RuleCompiler.Rejection, ReflectiveOperationException {
        Map<String, byte[]> classes = RuleCompiler.compile(PLANTED);
        ClassLoader loader = new ClassLoader(IndexedJoinsTest.class.getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                byte[] bytes = classes.get(name.replace('.', '/') + ".class");
                return bytes == null ? super.findClass(name) : defineClass(name, bytes, 0, bytes.length);
            }
        };
        String model = classes.keySet().stream()
                .filter(name -> name.matches(".*/Rules[0-9A-F]+\\.class"))
                .map(name -> name.replace(".class", "").replace('/', '.'))
                .findFirst()
                .orElseThrow();
        planted = ((Model) loader.loadClass(model).getConstructor().newInstance()).getRules();
    }

    /** A restriction is a pattern, which no index can serve, and a configuration has only a few. */
    static Stream<String> setsWithoutPatterns() {
        return RuleBook.folders().stream().filter(set -> !set.equals("restriction"));
    }

    @ParameterizedTest
    @MethodSource("setsWithoutPatterns")
    void everyJoinIsIndexed(String set) {
        List<BetaNode> joins = joinsOf(set, List.of());
        assertThat(joins.stream()
                        .filter(IndexedJoinsTest::scans)
                        .map(join -> ruleOf(join) + ": "
                                + Arrays.toString(join.getRawConstraints().getConstraints())))
                .isEmpty();
        if (WITHOUT_JOINS.contains(set)) {
            assertThat(joins.stream().map(IndexedJoinsTest::ruleOf))
                    .as("joins in %s; if they are meant, take it out of WITHOUT_JOINS", set)
                    .isEmpty();
        } else {
            assertThat(joins).as("equalities recognised in %s", set).anyMatch(join -> equalitiesOf(join) > 0);
        }
    }

    @ParameterizedTest
    @MethodSource("dev.manifestlint.engine.rule.RuleBook#folders")
    void aScanningRuleWouldBeFound(String set) {
        assertThat(joinsOf(set, planted).stream()
                        .filter(IndexedJoinsTest::scans)
                        .map(IndexedJoinsTest::ruleOf))
                .contains("two accessors", "conjunction", "no equality")
                .doesNotContain("indexed");
    }

    private static List<BetaNode> joinsOf(String set, List<Rule> more) {
        Stream<Rule> builtIn = RuleBook.resource(set + ".rules")
                .lines()
                .map(line -> CompiledRule.parse(line).load(IndexedJoinsTest.class.getClassLoader()));
        KieSession session =
                RuleBase.of(Stream.concat(builtIn, more.stream()).toList()).newSession();
        try {
            return ReteDumper.collectRete(session).stream()
                    .filter(BetaNode.class::isInstance)
                    .map(BetaNode.class::cast)
                    .toList();
        } finally {
            session.dispose();
        }
    }

    /** A join that compares facts needs an index, and one on each of its first equalities. */
    private static boolean scans(BetaNode join) {
        BetaConstraints<?> constraints = join.getRawConstraints();
        return constraints.getConstraints().length > 0
                && constraints.getIndexCount() < Math.max(1, Math.min(MOST_INDEXED, equalitiesOf(join)));
    }

    private static long equalitiesOf(BetaNode join) {
        return Arrays.stream(join.getRawConstraints().getConstraints())
                .filter(each -> EQUALITY.matcher(each.toString()).matches())
                .count();
    }

    private static String ruleOf(BetaNode join) {
        return join.getAssociatedRules()[0].getName();
    }
}
