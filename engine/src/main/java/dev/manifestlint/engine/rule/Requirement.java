package dev.manifestlint.engine.rule;

import java.util.ArrayList;
import java.util.List;
import org.drools.model.functions.Predicate1;

/**
 * A pattern that a rule cannot fire without: a class of fact, and the tests that the rule makes of such a fact alone.
 *
 * @param tests the classes that those tests were compiled into
 */
public record Requirement(String factClass, List<String> tests) {
    static Requirement parse(String word) {
        List<String> names = List.of(word.split(",", -1));
        return new Requirement(names.get(0), names.subList(1, names.size()));
    }

    /** The form that {@link #parse} reads. */
    String word() {
        return tests.isEmpty() ? factClass : factClass + "," + String.join(",", tests);
    }

    /** Whether some fact of the class passes every test. A test that throws is left for the session to report. */
    boolean isMetBy(List<Object> facts, ClassLoader loader) {
        List<Predicate1<Object>> loaded = new ArrayList<>();
        try {
            for (Object fact : facts) {
                if (passes(fact, loaded, loader)) {
                    return true;
                }
            }
            return false;
        } catch (Exception e) {
            return true;
        }
    }

    /** Loads each test only once a fact has passed those before it. */
    @SuppressWarnings("unchecked") // The test was compiled for this class of fact.
    private boolean passes(Object fact, List<Predicate1<Object>> loaded, ClassLoader loader) throws Exception {
        for (int i = 0; i < tests.size(); i++) {
            if (i == loaded.size()) {
                loaded.add((Predicate1<Object>) Class.forName(tests.get(i), true, loader)
                        .getField("INSTANCE")
                        .get(null));
            }
            if (!loaded.get(i).test(fact)) {
                return false;
            }
        }
        return true;
    }
}
