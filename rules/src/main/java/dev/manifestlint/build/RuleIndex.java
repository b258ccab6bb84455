package dev.manifestlint.build;

import dev.manifestlint.engine.rule.CompiledRule;
import dev.manifestlint.engine.rule.Requirement;
import dev.manifestlint.fact.Derived;
import dev.manifestlint.fact.Manifest;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.drools.model.AccumulatePattern;
import org.drools.model.Condition;
import org.drools.model.Constraint;
import org.drools.model.Declaration;
import org.drools.model.Pattern;
import org.drools.model.constraints.SingleConstraint1;
import org.drools.model.functions.IntrospectableLambda;

/** Lists compiled rules, each with the patterns that it cannot fire without. */
final class RuleIndex {
    private RuleIndex() {}

    static String of(List<String> classFiles, ClassLoader loader) {
        Set<String> lines = new TreeSet<>();
        for (String file : classFiles) {
            if (file.matches(".*RuleMethods\\d+\\.class")) {
                String className = file.replace(".class", "");
                for (Method method : methodsOf(className, loader)) {
                    if (method.getName().startsWith("rule_")) {
                        List<Requirement> needs = new ArrayList<>();
                        addNeeds(
                                new CompiledRule(className, method.getName(), List.of())
                                        .load(loader)
                                        .getView(),
                                needs);
                        lines.add(new CompiledRule(className, method.getName(), needs).line() + "\n");
                    }
                }
            }
        }
        return String.join("", lines);
    }

    private static Method[] methodsOf(String className, ClassLoader loader) {
        try {
            return Class.forName(className, true, loader).getDeclaredMethods();
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(className + " was compiled but cannot be loaded", e);
        }
    }

    private static void addNeeds(Condition condition, List<Requirement> needs) {
        if (condition.getType() == Condition.Type.AND || condition.getType() == Condition.Type.EXISTS) {
            condition.getSubConditions().forEach(part -> addNeeds(part, needs));
        } else if (condition instanceof Pattern<?> pattern && !(pattern instanceof AccumulatePattern<?>)) {
            Class<?> type = pattern.getPatternVariable().getType();
            boolean inMemory =
                    pattern.getPatternVariable() instanceof Declaration<?> variable && variable.getSource() == null;
            // The result of an accumulate is a pattern too, but of no fact.
            if (inMemory
                    && type.getName().startsWith(Manifest.class.getPackageName())
                    && !Derived.class.isAssignableFrom(type)) {
                needs.add(new Requirement(type.getName(), testsOf(pattern)));
            }
        }
    }

    /** The constraints that involve no other fact. Drools compiles each into an enum with one constant. */
    private static List<String> testsOf(Pattern<?> pattern) {
        List<String> tests = new ArrayList<>();
        Constraint all = pattern.getConstraint();
        for (Constraint constraint : all.getType() == Constraint.Type.MULTIPLE ? all.getChildren() : List.of(all)) {
            if (constraint instanceof SingleConstraint1<?> single
                    && single.getVariables()[0].equals(pattern.getPatternVariable())
                    && single.getPredicate1() instanceof IntrospectableLambda wrapper
                    && wrapper.getLambda() instanceof Enum<?> test) {
                tests.add(test.getDeclaringClass().getName());
            }
        }
        return tests;
    }
}
