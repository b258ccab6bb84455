package dev.manifestlint.cli;

import dev.manifestlint.engine.rule.RuleBook;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reads the command lines that the hooks usually give, for which setting up the parser would be up to a quarter of the time. */
final class HookArguments {
    private HookArguments() {}

    /** Null for any other, which {@link Arguments} has to read. */
    static @Nullable CheckCommand parse(String[] words, Terminal terminal, RuleBook rules) {
        if (words.length == 0 || !words[0].equals("check")) {
            return null;
        }
        CheckCommand check = new CheckCommand(terminal, rules);
        int next = 1;
        if (words.length > 2 && words[1].equals("--since") && !words[2].startsWith("-")) {
            check.since = words[2];
            check.noUntracked = words.length > 3 && words[3].equals("--no-untracked");
            next = check.noUntracked ? 4 : 3;
        }
        for (; next < words.length; next++) {
            if (words[next].startsWith("-")) {
                return null;
            }
            check.paths.add(Path.of(words[next]));
        }
        return check;
    }
}
