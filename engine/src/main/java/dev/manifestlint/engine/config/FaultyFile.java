package dev.manifestlint.engine.config;

import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.engine.project.RuleSet;
import dev.manifestlint.engine.project.Unit;
import dev.manifestlint.finding.Finding;
import dev.manifestlint.source.SourceFile;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A configuration, baseline or audit departs from its table. The run ends, and the input rules say how and where. */
public final class FaultyFile extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int MOST_MISTAKES = 20;

    private final transient Unit problems;

    FaultyFile(SourceFile file, List<Object> problems) {
        super(file + " has mistakes");
        this.problems = new Unit(RuleSet.INPUT, file, problems);
    }

    /** {@code rules} turns facts into findings. */
    public UsageException explainedBy(Function<Unit, List<Finding>> rules) {
        return new UsageException(rules.apply(problems).stream()
                .limit(MOST_MISTAKES)
                .map(finding -> finding.span().start() == finding.span().end()
                        ? finding.span().file() + ": " + finding.message()
                        : finding.span() + ": " + finding.message() + " " + finding.help())
                .collect(Collectors.joining("\n")));
    }
}
