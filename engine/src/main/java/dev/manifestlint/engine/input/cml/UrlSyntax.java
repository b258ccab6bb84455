package dev.manifestlint.engine.input.cml;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** As much of the WHATWG URL syntax as decides whether cmc takes a child's URL. {@code java.net.URI} is far stricter. */
final class UrlSyntax {
    private static final int MOST_BYTES = 4096;
    private static final Pattern SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*+:");
    private static final Pattern HOST_AND_PORT =
            Pattern.compile("(\\[[0-9A-Fa-f:.]{2,}]|[^\\[\\]: ]*+)(?::([0-9]*+))?");
    private static final Pattern EMPTY_HOST = Pattern.compile("//(?:[^/?#]*@(?::[0-9]*)?|:[0-9]+)(?:[/?#]|$)");
    private static final Set<String> NEEDING_HOST = Set.of("http", "https", "ws", "wss", "ftp");

    private UrlSyntax() {}

    static @Nullable String problemIn2021(String text) {
        Matcher scheme = SCHEME.matcher(text.strip());
        if (!scheme.lookingAt()) {
            return "it must be absolute, starting with a scheme such as `fuchsia-pkg://`";
        }
        String name = schemeOf(scheme);
        String rest = text.strip().substring(scheme.end());
        boolean hierarchical = rest.startsWith("/") || name.equals("file") || NEEDING_HOST.contains(name);
        return hierarchical ? problemAfterScheme(text, name, rest) : "its scheme must be followed by `//`";
    }

    static @Nullable String problemToday(String text) {
        Matcher scheme = SCHEME.matcher(text.strip());
        if (!scheme.lookingAt()) {
            return text.contains("#")
                    ? Grammars.tooLong(text, MOST_BYTES)
                    : "it needs a scheme such as `fuchsia-pkg://`, or a fragment such as `#meta/name.cm`";
        }
        String rest = text.strip().substring(scheme.end());
        if (EMPTY_HOST.matcher(rest).lookingAt()) {
            return "it has a user or a port, but no host";
        }
        return rest.isEmpty() || rest.equals("//")
                ? "it has no host, path or fragment"
                : problemAfterScheme(text, schemeOf(scheme), rest);
    }

    private static String schemeOf(Matcher scheme) {
        return scheme.group().substring(0, scheme.end() - 1).toLowerCase(Locale.ROOT);
    }

    private static @Nullable String problemAfterScheme(String text, String scheme, String rest) {
        boolean needsHost = NEEDING_HOST.contains(scheme);
        if (needsHost || rest.startsWith("//")) {
            int start = needsHost ? 0 : 2;
            while (needsHost && rest.startsWith("/", start)) {
                start++;
            }
            int end = start;
            while (end < rest.length() && "/?#".indexOf(rest.charAt(end)) < 0) {
                end++;
            }
            Matcher host =
                    HOST_AND_PORT.matcher(rest.substring(Math.max(start, rest.lastIndexOf('@', end - 1) + 1), end));
            if (!host.matches() || (needsHost && host.group(1).isEmpty())) {
                return "its host or port is malformed";
            } else if (host.group(2) != null && !host.group(2).isEmpty() && Double.parseDouble(host.group(2)) > 65535) {
                return "its port is above 65535";
            }
        }
        return Grammars.tooLong(text, MOST_BYTES);
    }
}
