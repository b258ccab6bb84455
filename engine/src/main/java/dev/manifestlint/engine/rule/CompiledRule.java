package dev.manifestlint.engine.rule;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.drools.model.Rule;

/** Where one compiled rule is, and what it needs before it can fire. */
public record CompiledRule(String className, String method, List<Requirement> needs) {
    static CompiledRule parse(String line) {
        String[] words = line.split(" ", -1);
        List<Requirement> needs = new ArrayList<>();
        for (int i = 2; i < words.length; i++) {
            needs.add(Requirement.parse(words[i]));
        }
        return new CompiledRule(words[0], words[1], needs);
    }

    /** The form that {@link #parse} reads. */
    public String line() {
        return className + " " + method
                + needs.stream().map(need -> " " + need.word()).collect(Collectors.joining());
    }

    /** Takes the facts under the name of each of their classes and interfaces. */
    boolean couldFire(Map<String, List<Object>> facts, ClassLoader loader) {
        for (Requirement need : needs) {
            if (!facts.containsKey(need.factClass())) {
                return false;
            }
        }
        for (Requirement need : needs) {
            if (!need.isMetBy(facts.getOrDefault(need.factClass(), List.of()), loader)) {
                return false;
            }
        }
        return true;
    }

    public Rule load(ClassLoader loader) {
        try {
            return (Rule)
                    Class.forName(className, true, loader).getMethod(method).invoke(null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("The compiled rules are damaged: " + className, e);
        }
    }
}
