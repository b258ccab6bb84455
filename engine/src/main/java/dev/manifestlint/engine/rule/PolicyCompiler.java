package dev.manifestlint.engine.rule;

import dev.manifestlint.engine.base.UsageException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kie.api.builder.Message;

/** Compiles a custom rule file, with the usual imports supplied, and finds the line of each mistake. */
final class PolicyCompiler {
    private static final List<String> PACKAGES = List.of(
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
    private static final Pattern RULE =
            Pattern.compile("^[ \\t]*rule\\b.*?\\bend[ \\t]*;?[ \\t]*$", Pattern.MULTILINE | Pattern.DOTALL);

    /** How Drools and the Java compiler name what they did not understand. */
    private static final Pattern CULPRIT = Pattern.compile(
            "Unknown field (\\w+)|[Mm]ethod '?(\\w+)|([$\\w]+) cannot be resolved|[Cc]lass '?(?:\\w+\\.)*(\\w+)|'([$\\w]+)'|(?:expression|class): ([$\\w]+)");

    private final String fileName;
    private final String drl;

    PolicyCompiler(String fileName, String drl) {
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
        List<MatchResult> rules = RULE.matcher(drl).results().toList();
        describeAlone(null, rules, lines);
        for (MatchResult rule : lines.isEmpty() ? rules : List.<MatchResult>of()) {
            describeAlone(rule, rules, lines);
        }
        return lines.isEmpty()
                ? Set.of(fileName + ": " + summary(whole.messages().get(0)))
                : lines;
    }

    /** Compiles the file with only one of its rules, or with none. */
    private void describeAlone(@Nullable MatchResult kept, List<MatchResult> rules, Set<String> lines) {
        StringBuilder alone = new StringBuilder(drl);
        for (MatchResult rule : rules) {
            if (!rule.equals(kept)) {
                alone.replace(rule.start(), rule.end(), " ".repeat(rule.end() - rule.start()));
            }
        }
        try {
            attempt(alone.toString());
        } catch (RuleCompiler.Rejection rejection) {
            String summary = summary(rejection.messages().get(0));
            int offset =
                    offsetOfCulprit(summary, kept == null ? 0 : kept.start(), kept == null ? drl.length() : kept.end());
            lines.add(fileName + ":"
                    + (drl.substring(0, offset).chars().filter(c -> c == '\n').count() + 1) + ": " + summary);
        }
    }

    private int offsetOfCulprit(String summary, int start, int end) {
        Matcher culprit = CULPRIT.matcher(summary);
        while (culprit.find()) {
            for (int group = 1; group <= culprit.groupCount(); group++) {
                Matcher written = culprit.group(group) == null
                        ? null
                        : Pattern.compile("(?<![\\w$])" + Pattern.quote(culprit.group(group)) + "\\b")
                                .matcher(drl)
                                .region(start, end);
                if (written != null && written.find()) {
                    return written.start();
                }
            }
        }
        return start;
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
