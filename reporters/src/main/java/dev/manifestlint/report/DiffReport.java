package dev.manifestlint.report;

import com.github.difflib.UnifiedDiffUtils;
import dev.manifestlint.source.SourceFile;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * Changes as a unified diff that {@code git apply} and {@code patch -p1} take.
 *
 * @param gitHeaders tells git that the paths start from the top of the work tree, and not from the folder that it is
 *     run in
 * @param inert whether control characters are escaped for a terminal or log, even if the patch then does not apply
 */
public record DiffReport(boolean gitHeaders, boolean inert) {
    private static final int CONTEXT_LINES = 3;
    private static final String NO_FINAL_NEWLINE = "\n\\ No newline at end of file";
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    /** Writes nothing and returns false if the file's encoding is such that the patch would not apply. */
    public boolean write(String path, SourceFile file, String newText, Writer out) throws IOException {
        String mark = file.encoding().byteOrderMark() ? BYTE_ORDER_MARK : "";
        List<String> before = linesOf(mark + file.text());
        List<String> diff = UnifiedDiffUtils.generateUnifiedDiff(
                "", "", before, LineChanges.between(before, linesOf(mark + newText)), CONTEXT_LINES);
        if (diff.isEmpty()) {
            return true;
        }
        String hunks = String.join("\n", diff.subList(2, diff.size())) + "\n";
        if (!inert
                && !Arrays.equals(hunks.getBytes(file.encoding().charset()), hunks.getBytes(StandardCharsets.UTF_8))) {
            return false;
        }
        String text = header(path) + hunks;
        out.write(inert ? harmless(text) : text);
        return true;
    }

    private String header(String path) {
        String old = quoted("a/" + path);
        String fresh = quoted("b/" + path);
        String end = path.contains(" ") ? "\t\n" : "\n";
        return (gitHeaders ? "diff --git " + old + " " + fresh + "\n" : "") + "--- " + old + end + "+++ " + fresh + end;
    }

    /** As git writes a name that has special characters. */
    private static String quoted(String name) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c < ' ' || c == 0x7F) {
                text.append(String.format(Locale.ROOT, "\\%03o", (int) c));
            } else {
                text.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        return text.length() == name.length() ? name : "\"" + text + "\"";
    }

    /** Tabs, CRLF and a leading byte-order mark do no harm and stay, so an ordinary patch saved in CI still applies. */
    private static String harmless(String patch) {
        StringBuilder safe = new StringBuilder();
        for (String line : patch.substring(0, patch.length() - 1).split("\n", -1)) {
            int start = line.startsWith(BYTE_ORDER_MARK, 1) && !line.contains("::") ? 2 : 0;
            int end = line.length() - (line.endsWith("\r") ? 1 : 0);
            safe.append(line, 0, start)
                    .append(Arrays.stream(line.substring(start, end).split("\t", -1))
                            .map(TerminalEscaping::line)
                            .collect(Collectors.joining("\t")))
                    .append(line, end, line.length())
                    .append('\n');
        }
        return safe.toString();
    }

    private static List<String> linesOf(String text) {
        List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
        String last = lines.remove(lines.size() - 1);
        if (!last.isEmpty()) {
            lines.add(last + NO_FINAL_NEWLINE);
        }
        return lines;
    }
}
