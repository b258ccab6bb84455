package dev.manifestlint.fact.cml;

import dev.manifestlint.source.Span;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A child's URL in its parts, each empty if absent. A relative URL has no scheme. */
public record ChildUrl(String text, Span span, String scheme, String host, String path, String query, String resource) {
    private static final Pattern PARTS = Pattern.compile(
            "(?:([A-Za-z][A-Za-z0-9+.-]*+):)?(?://([^/?#]*+))?([^?#]*+)(?:\\?([^#]*+))?(?:#(.*+))?", Pattern.DOTALL);

    public static ChildUrl parse(String text, Span span) {
        Matcher parts = PARTS.matcher(text.strip());
        if (!parts.matches()) {
            throw new IllegalStateException("Every string matches");
        }
        return new ChildUrl(
                text,
                span,
                part(parts, 1).toLowerCase(Locale.ROOT),
                part(parts, 2),
                part(parts, 3),
                part(parts, 4),
                part(parts, 5));
    }

    private static String part(Matcher parts, int group) {
        return Objects.requireNonNullElse(parts.group(group), "");
    }

    /** The package or subpackage: the path's first segment. Empty for a URL within the parent's own package. */
    public String packageName() {
        String relative = path.startsWith("/") ? path.substring(1) : path;
        return relative.contains("/") ? relative.substring(0, relative.indexOf('/')) : relative;
    }

    /** The compiled CML's name without its folder and extension; empty if the URL means anything else. */
    public String componentName() {
        return resource.endsWith(".cm")
                ? resource.substring(resource.lastIndexOf('/') + 1, resource.length() - ".cm".length())
                : "";
    }

    /** Whether the fragment is a relative path with no empty, {@code .} or {@code ..} segment. */
    public boolean hasPlainResource() {
        String padded = "/" + resource + "/";
        return !padded.contains("//")
                && !padded.contains("/./")
                && !padded.contains("/../")
                && !resource.contains("%00");
    }

    @Override
    public String toString() {
        return text;
    }
}
