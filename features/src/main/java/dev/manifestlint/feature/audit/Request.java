package dev.manifestlint.feature.audit;

import dev.manifestlint.engine.review.Review;
import dev.manifestlint.fact.cmx.Feature;
import dev.manifestlint.source.Span;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One thing that one component has.
 *
 * @param name the feature, path, service, protocol or key of {@code program}, or the id of the rule about a CML construct
 * @param sources where it is written, the component's own file first
 * @param allowList the list that governs it; null if none does
 * @param advice what is said to replace a deprecated protocol; empty for other requests, and if nothing is
 */
public record Request(
        Audit.Subject component,
        Category category,
        String name,
        List<Source> sources,
        @Nullable String allowList,
        String advice) {

    Request(Audit.Subject component, Category category, String name, List<Source> sources, @Nullable String allowList) {
        this(component, category, name, sources, allowList, "");
    }
    /** The kinds of thing that are counted. */
    public enum Category {
        DEPRECATED_FEATURE,
        DEPRECATED_CML,
        DEPRECATED_PROTOCOL,
        FEATURE,
        PRIVILEGED_SERVICE,
        DEV,
        SYSTEM,
        PKGFS,
        BOOT,
        PROGRAM_PRIVILEGE;

        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /**
     * A place where it is written.
     *
     * @param includedVia the includes that bring it in, outermost first
     * @param silenced what hides its finding from {@code check}, if anything does
     */
    public record Source(Span span, List<Span> includedVia, Review.@Nullable Silenced silenced) {
        public static String line(Span span) {
            return span.file() + ":" + span.line();
        }

        public String chain() {
            return includedVia.stream().map(Source::line).collect(Collectors.joining(" -> "));
        }

        /** Such as "comment: the reason"; empty if it is not silenced. */
        public String acceptance() {
            return silenced == null
                    ? ""
                    : silenced.means().id() + (silenced.reason().isEmpty() ? "" : ": " + silenced.reason());
        }
    }

    /** Null unless it is a sandbox feature that is or was known. */
    public @Nullable Feature feature() {
        return category == Category.DEPRECATED_FEATURE || category == Category.FEATURE ? Feature.named(name) : null;
    }

    /** What to do instead; empty if nothing is known. */
    public String replacement() {
        Feature feature = feature();
        return feature == null ? advice : feature.advice();
    }

    /** Empty if it has no rating. */
    public String risk() {
        Feature feature = feature();
        return feature == null ? "" : feature.risk().name().toLowerCase(Locale.ROOT);
    }

    /** Whether a comparison follows it: it is deprecated, or only for listed components. */
    public boolean tracked() {
        return category == Category.DEPRECATED_FEATURE
                || category == Category.DEPRECATED_CML
                || category == Category.DEPRECATED_PROTOCOL
                || category == Category.PROGRAM_PRIVILEGE
                || allowList != null;
    }

    /** Some text of each source, joined; empty ones are left out. */
    public String joined(Function<Source, String> part) {
        return sources.stream()
                .map(part)
                .filter(text -> !text.isEmpty())
                .distinct()
                .collect(Collectors.joining("; "));
    }
}
