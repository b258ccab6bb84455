package dev.manifestlint.fact.route;

import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.engine.base.Wildcard;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.Text;
import dev.manifestlint.source.Span;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One capability of an entry of {@code restrict} in the configuration.
 *
 * @param pattern a name, in which {@code *} stands for any text
 * @param to the patterns of the paths that may reach it
 * @param allowed tests a path against {@code to}
 * @param reason empty if none is given
 */
public record Restriction(String pattern, Span span, List<Text> to, Predicate<String> allowed, String reason) {
    public boolean allows(Manifest component) {
        return allowed.test(component.path());
    }

    public boolean covers(Route route) {
        return route.nameLike(pattern) != null;
    }

    public boolean coversAny(Collection<String> names) {
        return names.stream().anyMatch(new Wildcard(pattern)::matches);
    }

    /** Such as "restricted to `src/devices/`", without the backquotes, which would tie a baseline to the list. */
    public String limit() {
        return to.isEmpty()
                ? "allowed to no component"
                : "restricted to "
                        + Messages.allOf(to.stream().map(Text::value).toList()).replace("`", "");
    }

    /** The reason as a sentence with a space before it; empty if there is none. */
    public String because() {
        String text = reason.strip().replace('`', '\'');
        return text.isEmpty() ? "" : " Reason: " + text + (text.endsWith(".") ? "" : ".");
    }

    // Two readings of one configuration must be equal, so that a snapshot under either shares its work.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Restriction that
                && span.start() == that.span.start()
                && span.file().path().equals(that.span.file().path())
                && span.file().text().equals(that.span.file().text());
    }

    @Override
    public int hashCode() {
        return span.hashCode();
    }
}
