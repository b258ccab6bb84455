package dev.manifestlint.cli.lsp;

import java.io.File;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** File URIs, which clients escape in different ways. */
final class Uris {
    private static final Pattern FILE = Pattern.compile("(?is)file:(?://([^/]*+))?(/.*+)");
    private static final Pattern ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})++");

    private Uris() {}

    /** The path of a {@code file:} URI. Null for any other URI. */
    static @Nullable Path pathOf(String uri) {
        Matcher parts = FILE.matcher(uri);
        if (!parts.matches()) {
            return null;
        }
        String host = parts.group(1) == null
                        || parts.group(1).isEmpty()
                        || parts.group(1).equalsIgnoreCase("localhost")
                ? ""
                : "//" + parts.group(1);
        String path = ESCAPES.matcher(parts.group(2))
                .replaceAll(run -> Matcher.quoteReplacement(URLDecoder.decode(run.group(), StandardCharsets.UTF_8)));
        boolean windows = File.separatorChar == '\\';
        try {
            return windows || host.isEmpty()
                    ? Path.of(windows && path.matches("/[A-Za-z]:.*") ? path.substring(1) : host + path)
                            .normalize()
                    : null;
        } catch (InvalidPathException notAPath) {
            return null;
        }
    }

    static String of(Path path) {
        return path.toUri().toASCIIString();
    }
}
