package dev.manifestlint.cli;

import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.source.Format;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Respells what people and hooks write, and the parser would not take. */
final class ArgumentAliases {
    private ArgumentAliases() {}

    static String[] expand(String[] arguments, Terminal terminal, RuleBook rules) {
        if (arguments.length > 0 && arguments[0].equals("help")) {
            if (arguments.length == 1 || arguments[1].equals("help")) {
                return new String[] {"--help"};
            }
            // With --help, the parser would pass over an unknown command in silence.
            boolean known = Arguments.commandLine(arguments[1], terminal, rules)
                    .getSubcommands()
                    .containsKey(arguments[1]);
            return known ? new String[] {arguments[1], "--help"} : new String[] {arguments[1]};
        }
        String[] expanded = arguments.clone();
        for (int i = 1; i < expanded.length; i++) {
            // pre-commit puts no "--" before the names of files.
            if (expanded[i].startsWith("-") && isManifest(expanded[i], terminal)) {
                expanded[i] = "./" + expanded[i];
            }
        }
        return expanded;
    }

    private static boolean isManifest(String word, Terminal terminal) {
        try {
            Path path = terminal.resolve(Path.of(word));
            return Format.byName(path) != null && Files.isRegularFile(path);
        } catch (InvalidPathException notAPath) {
            return false;
        }
    }
}
