package dev.manifestlint.engine.rule;

import java.util.List;
import org.drools.model.Rule;

/**
 * Where one compiled rule is, and what it needs before it can fire. A short run loads only the rules that can.
 *
 * @param needs the classes of fact that must all be present
 */
public record CompiledRule(String className, String method, List<String> needs) {
    public static CompiledRule parse(String line) {
        List<String> words = List.of(line.split(" ", -1));
        return new CompiledRule(words.get(0), words.get(1), words.subList(2, words.size()));
    }

    /** The form that {@link #parse} reads. */
    public String line() {
        return (className + " " + method + " " + String.join(" ", needs)).strip();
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
