package dev.manifestlint.report.reach;

import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.feature.impact.Change;
import dev.manifestlint.feature.impact.Impact;
import dev.manifestlint.report.TerminalEscaping;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a change grants and takes away, for a pull request or a job's summary. */
public final class ImpactMarkdown {
    /** GitHub takes 65,536 characters in a comment. The rest is left for the last lines, and for whoever posts it. */
    private static final int MOST_BYTES = 60_000;

    private static final int MOST_CAUSES = 4;
    private static final int MOST_UNREAD = 10;
    private static final int LONGEST_SENTENCE = 600;

    private static final Pattern WORD = Pattern.compile("\\(?(?:[A-Za-z]+(?:'s)?|\\d{1,6})\\)?[,;:.]?|[,;:.]?");
    private static final Pattern PLAIN_CODE = Pattern.compile("[\\w./#*:+=,;()-]+( [\\w./#*:+=,;()-]+)*");

    private ImpactMarkdown() {}

    public static void write(Impact impact, Writer out) throws IOException {
        StringBuilder head =
                new StringBuilder("## What this change grants\n\n" + inert(AccessSentences.summary(impact)) + "\n");
        if (!impact.unread().isEmpty()) {
            head.append("\n### Not compared\n\n");
            impact.unread().stream()
                    .limit(MOST_UNREAD)
                    .forEach(place -> head.append("- ")
                            .append(inert(AccessSentences.of(place)))
                            .append('\n'));
            head.append(
                    impact.unread().size() > MOST_UNREAD
                            ? "- and " + (impact.unread().size() - MOST_UNREAD) + " more\n"
                            : "");
        }
        out.write(head.toString());
        int written = bytesOf(head.toString());
        int left = impact.changes().size();
        Change previous = null;
        for (Change change : impact.changes()) {
            boolean newRank = previous == null || previous.rank() != change.rank();
            boolean sameComponent =
                    previous != null && !newRank && previous.path().equals(change.path());
            String text = (newRank
                            ? "\n### " + AccessSentences.title(change.rank())
                                    + "\n\n| Component | Change | Cause |\n|---|---|---|\n"
                            : "")
                    + row(change, sameComponent);
            written += bytesOf(text);
            if (written > MOST_BYTES) {
                out.write("\nNot shown, for lack of room: " + Messages.count(left, "more change")
                        + ". `manifest-lint impact` lists them all.\n");
                return;
            }
            out.write(text);
            left--;
            previous = change;
        }
    }

    private static String row(Change change, boolean sameComponent) {
        List<String> causes = new ArrayList<>();
        change.causes().stream().limit(MOST_CAUSES).forEach(cause -> causes.add(inert(AccessSentences.of(cause))));
        if (change.causes().size() > MOST_CAUSES) {
            causes.add("and " + (change.causes().size() - MOST_CAUSES) + " more");
        }
        return "| " + (sameComponent ? "" : code(Messages.shorten(change.path(), LONGEST_SENTENCE))) + " | "
                + inert(AccessSentences.of(change)) + " | " + String.join("<br>", causes) + " |\n";
    }

    private static int bytesOf(String text) {
        return text.getBytes(StandardCharsets.UTF_8).length;
    }

    /**
     * Escapes a sentence for Markdown. Manifest text can contain backquotes, so everything but plain words is written
     * as code, in which GitHub makes no link, mention or emoji.
     */
    private static String inert(String sentence) {
        String[] parts = Messages.shorten(sentence, LONGEST_SENTENCE).split("`", -1);
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < parts.length; i++) {
            String safe = i % 2 == 1
                    ? code(parts[i])
                    : Stream.of(parts[i].split(" ", -1))
                            .map(ImpactMarkdown::word)
                            .collect(Collectors.joining(" "));
            // Two spans that touch would read as one pair of backquotes.
            text.append(safe.startsWith("`") && !text.isEmpty() && text.charAt(text.length() - 1) == '`' ? " " : "")
                    .append(safe);
        }
        return text.toString();
    }

    private static String word(String word) {
        if (WORD.matcher(word).matches()) {
            return word;
        }
        int end = word.length() - (",;:".indexOf(word.charAt(word.length() - 1)) >= 0 ? 1 : 0);
        return code(word.substring(0, end)) + word.substring(end);
    }

    private static String code(String text) {
        if (text.isEmpty() || PLAIN_CODE.matcher(text).matches()) {
            return text.isEmpty() ? "" : "`" + text + "`";
        }
        StringBuilder safe = new StringBuilder("<code>");
        TerminalEscaping.text(text).codePoints().forEach(c -> {
            boolean plain = c > '~' || Character.isLetterOrDigit(c) || c == ' ' || c == '/' || c == '-';
            safe.append(plain ? Character.toString(c) : "&#" + c + ";");
        });
        return safe + "</code>";
    }
}
