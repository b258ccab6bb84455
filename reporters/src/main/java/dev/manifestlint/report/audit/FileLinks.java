package dev.manifestlint.report.audit;

import dev.manifestlint.engine.base.UsageException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

/** The addresses of a project's files on the web. */
public final class FileLinks {
    public static final FileLinks NONE = new FileLinks("");

    private static final String COMMIT = "{commit}";
    private static final String PATH = "{path}";
    private static final String LINE = "{line}";

    private final String template;

    private FileLinks(String template) {
        this.template = template;
    }

    /** {@code commit} is empty if it is unknown. */
    public static FileLinks under(String base, String commit) {
        if (!base.matches("(?i)https?://[^\\s\\p{Cntrl}/]+[^\\s\\p{Cntrl}]*")) {
            throw new UsageException(
                    "--base-url must be an http or https address, such as https://github.com/OWNER/NAME/blob/{commit}");
        } else if (base.contains(COMMIT) && commit.isEmpty()) {
            throw new UsageException(
                    "--base-url has {commit}, but the source root has no git commit; write a branch or commit in its place");
        }
        String template = base.contains(PATH) ? base : base.replaceFirst("/+$", "") + "/" + PATH + "#L" + LINE;
        return new FileLinks(template.replace(COMMIT, commit));
    }

    /** Empty if there is no base, or the file is not under the source root. Line 0 means the whole file. */
    String to(String path, int line) {
        if (template.isEmpty() || path.isEmpty() || path.startsWith("../") || path.startsWith("/")) {
            return "";
        }
        String encoded = URLEncoder.encode(path, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("%2F", "/");
        return (line == 0 ? template.replaceFirst("#[^#]*\\{line}$", "") : template)
                .replace(LINE, String.valueOf(Math.max(line, 1)))
                .replace(PATH, encoded);
    }
}
