package dev.manifestlint.cli;

import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.engine.rule.RuleCatalog;
import dev.manifestlint.report.RuleDocs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code manifest-lint rules}. */
@Command(name = "rules", description = "List the rules.")
final class RulesCommand extends Subcommand {
    enum Style {
        TEXT,
        JSON,
        MARKDOWN
    }

    static final class Styles extends Choices<Style> {
        Styles() {
            super(Style.values(), Choices::lowerCase);
        }
    }

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            converter = Styles.class,
            completionCandidates = Styles.class,
            description = "text (default), json or markdown.")
    Style style = Style.TEXT;

    @Option(names = "--rules", paramLabel = "FILE.drl", description = "Also list these rules.")
    List<Path> policies = new ArrayList<>();

    RulesCommand(Terminal terminal, RuleBook rules) {
        super(terminal, rules);
    }

    @Override
    public Integer call() {
        RuleCatalog catalog = rulesWith(policies).catalog();
        terminal.print(out -> {
            switch (style) {
                case TEXT -> RuleDocs.writeList(catalog, terminal.palette(), out);
                case JSON -> RuleDocs.writeJson(catalog, out);
                case MARKDOWN -> out.write(RuleDocs.reference(catalog));
            }
        });
        return CLEAN;
    }
}
