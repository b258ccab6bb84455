package dev.manifestlint.engine.rule;

import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.fact.route.Route;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kie.api.builder.Message;

/** Compiles a custom rule file, with the usual imports supplied, and finds the line of each mistake. */
final class CustomRuleCompiler {
    static final List<String> PACKAGES = List.of(
            "fact",
            "fact.cml",
            "fact.cmx",
            "fact.include",
            "fact.packaging",
            "fact.zzup",
            "finding",
            "source",
            "dialect");

    private static final Pattern PACKAGE = Pattern.compile("^[ \\t]*package[ \\t]+[\\w.]+[ \\t]*;?", Pattern.MULTILINE);
    private static final Pattern REPORT = Pattern.compile("^\\s*global\\s+\\S+\\s+report\\b", Pattern.MULTILINE);

    /** A file may have a class of that name already. */
    private static final Pattern OWN_ROUTE =
            Pattern.compile("\\b(declare\\s+(enum\\s+)?|import\\s+[\\w.]+\\.)Route\\b");

    private final String fileName;
    private final String drl;

    CustomRuleCompiler(String fileName, String drl) {
        this.fileName = fileName;
        this.drl = drl.replace("\r\n", "\n");
    }

    Map<String, byte[]> compile() {
        try {
            return attempt(drl);
        } catch (RuleCompiler.Rejection rejection) {
            throw new UsageException(String.join("\n", describe(rejection)));
        }
    }

    private static Map<String, byte[]> attempt(String text) throws RuleCompiler.Rejection {
        // All on an existing line, so that line numbers stay the author's.
        StringBuilder prelude = new StringBuilder();
        PACKAGES.forEach(
                name -> prelude.append(" import dev.manifestlint.").append(name).append(".*;"));
        prelude.append(OWN_ROUTE.matcher(text).find() ? "" : " import " + Route.class.getName() + ";");
        prelude.append(REPORT.matcher(text).find() ? " " : " global dev.manifestlint.finding.Report report; ");
        Matcher own = PACKAGE.matcher(text);
        return RuleCompiler.compile(
                own.find()
                        ? text.substring(0, own.end()) + prelude + text.substring(own.end())
                        : "package policy;" + prelude + text);
    }

    /** Drools gives lines only for syntax errors. Others are found by compiling each rule alone. */
    private Set<String> describe(RuleCompiler.Rejection whole) {
        Set<String> lines = new LinkedHashSet<>();
        for (Message message : whole.messages()) {
            if (message.getLine() > 0 && message.getText().contains("[ERR")) {
                lines.add(fileName + ":" + message.getLine() + ": " + summary(message));
            }
        }
        if (!lines.isEmpty()) {
            return lines;
        }
        DrlErrorLocator locator = new DrlErrorLocator(drl);
        StringBuilder withoutRules = new StringBuilder(drl);
        locator.rules()
                .forEach(rule -> withoutRules.replace(
                        rule.start(), rule.end(), DrlErrorLocator.blank(drl.substring(rule.start(), rule.end()))));
        String outside = errorIn(withoutRules.toString());
        if (outside != null) {
            return Set.of(
                    fileName + ":" + new DrlErrorLocator(withoutRules.toString()).lineNaming(outside, 0, drl.length())
                            + ": " + DrlErrorMessages.explain(outside, ""));
        }
        for (MatchResult rule : locator.rules()) {
            String error = errorIn(withoutRules + "\n" + drl.substring(rule.start(), rule.end()));
            if (error != null) {
                int line = locator.lineIn(rule, error, part -> error.equals(errorIn(withoutRules + "\n" + part)));
                String upToLine =
                        DrlErrorLocator.codeOf(drl).lines().limit(line).collect(Collectors.joining("\n"));
                lines.add(fileName + ":" + line + ": " + DrlErrorMessages.explain(error, upToLine));
            }
        }
        return lines.isEmpty()
                ? Set.of(fileName + ": " + summary(whole.messages().get(0)))
                : lines;
    }

    private static @Nullable String errorIn(String text) {
        try {
            attempt(text);
            return null;
        } catch (RuleCompiler.Rejection rejection) {
            // The Java compiler's come in no fixed order, and with a listing of the source.
            return rejection.messages().stream()
                    .map(CustomRuleCompiler::summary)
                    .min(Comparator.comparing((String each) -> each.startsWith("Java source"))
                            .thenComparing(Comparator.naturalOrder()))
                    .orElseThrow();
        }
    }

    private static String summary(Message message) {
        return message.getText()
                .strip()
                .lines()
                .findFirst()
                .orElse("")
                .replaceFirst("^\\[ERR \\d+] Line \\d+:\\d+ ", "");
    }
}
