package dev.manifestlint.engine.rule;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the line of a rule that the compiler objects to. Drools does not say, so lines are left out until it is content. */
final class DrlErrorLocator {
    /** Comments and string literals. */
    private static final Pattern NOT_CODE = Pattern.compile(
            "//[^\\n]*+|/\\*.*?\\*/|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]++|\\\\.)*+'", Pattern.DOTALL);

    private static final Pattern WHEN = Pattern.compile("\\bwhen\\b");
    private static final Pattern THEN = Pattern.compile("\\bthen\\b");
    private static final Pattern RULE =
            Pattern.compile("^[ \\t]*rule\\b.*?\\bend[ \\t]*;?[ \\t]*$", Pattern.MULTILINE | Pattern.DOTALL);
    private static final Pattern LINE_IN_CONSEQUENCE =
            Pattern.compile("^Unable to parse consequence.*?\\(line (\\d+),");

    /** How Drools and the Java compiler name what they did not understand. */
    private static final Pattern NAMED = Pattern.compile(
            "Unknown field (\\w+)|[Mm]ethod '?(\\w+)|([$\\w]+) cannot be resolved|[Cc]lass '?(?:\\w+\\.)*(\\w+)|'([$\\w]+)'|(?:expression|class): ([$\\w]+)");

    private final String drl;
    private final String code;

    DrlErrorLocator(String drl) {
        this.drl = drl;
        this.code = codeOf(drl);
    }

    /** The text with its comments and the insides of its strings blanked out. */
    static String codeOf(String drl) {
        return NOT_CODE.matcher(drl)
                .replaceAll(found -> found.group().startsWith("/")
                        ? blank(found.group())
                        : "\"" + " ".repeat(found.group().length() - 2) + "\"");
    }

    static String blank(String text) {
        return text.replaceAll("[^\\n]", " ");
    }

    List<MatchResult> rules() {
        return RULE.matcher(code).results().toList();
    }

    int lineOf(int offset) {
        return (int) drl.substring(0, offset).chars().filter(c -> c == '\n').count() + 1;
    }

    /** {@code stillFails} says whether the rule, cut short, draws the same error. */
    int lineIn(MatchResult rule, String error, Predicate<String> stillFails) {
        Matcher then = THEN.matcher(code).region(rule.start(), rule.end());
        Matcher when = WHEN.matcher(code).region(rule.start(), rule.end());
        if (!when.find() || !then.find() || then.start() < when.end()) {
            return lineNaming(error, rule.start(), rule.end());
        }
        Matcher stated = LINE_IN_CONSEQUENCE.matcher(error);
        if (stated.find()) {
            return Math.min(lineOf(nextCode(then.end())) + Integer.parseInt(stated.group(1)) - 2, lineOf(rule.end()));
        }
        List<Cut> cuts = cutsIn(when.end(), then.start(), "(", " then end");
        cuts.addAll(cutsIn(then.end(), code.lastIndexOf("end", rule.end()), "{", " end"));
        int low = 0;
        int high = cuts.size() - 1;
        while (low < high) {
            int middle = (low + high) / 2;
            Cut cut = cuts.get(middle);
            if (stillFails.test(drl.substring(rule.start(), cut.end()) + cut.ending())) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return lineNaming(error, nextCode(cuts.get(low).start()), cuts.get(low).end());
    }

    /** A constraint or statement, and what makes a whole rule of the text up to its end. */
    private record Cut(int start, int end, String ending) {}

    /** Conditions can be cut at a line's end or between constraints, and a consequence between statements. */
    private List<Cut> cutsIn(int from, int to, String bracket, String ending) {
        boolean conditions = bracket.equals("(");
        List<Cut> cuts = new ArrayList<>();
        int start = from;
        int parentheses = 0;
        int braces = 0;
        for (int i = from; i < to; i++) {
            char c = code.charAt(i);
            parentheses += c == '(' ? 1 : c == ')' ? -1 : 0;
            braces += c == '{' ? 1 : c == '}' ? -1 : 0;
            if (conditions && c == ',' && parentheses == 1) {
                cuts.add(new Cut(start, i, ")" + ending));
                start = i + 1;
            } else if (parentheses == 0 && (conditions ? c == ')' : c == ';' || c == '{')) {
                cuts.add(new Cut(start, i + 1, "}".repeat(Math.max(braces, 0)) + ending));
                start = i + 1;
            }
        }
        cuts.add(new Cut(start, to, ending));
        return cuts;
    }

    private int nextCode(int offset) {
        int next = offset;
        while (next < code.length() - 1 && Character.isWhitespace(code.charAt(next))) {
            next++;
        }
        return next;
    }

    /** The first line of a stretch that has a name from the error, else its first line. */
    int lineNaming(String error, int start, int end) {
        for (MatchResult named : NAMED.matcher(error).results().toList()) {
            for (int group = 1; group <= named.groupCount() && start < end; group++) {
                Matcher written = named.group(group) == null
                        ? null
                        : Pattern.compile("(?<![\\w$])" + Pattern.quote(named.group(group)) + "\\b")
                                .matcher(code)
                                .region(start, end);
                if (written != null && written.find()) {
                    return lineOf(written.start());
                }
            }
        }
        return lineOf(start);
    }
}
