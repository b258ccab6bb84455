package dev.manifestlint.fact.cmx;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.SourceFile;
import dev.manifestlint.source.Span;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a CMX {@code sandbox} or a {@code meta/sandbox} file asks for.
 *
 * @param order rises through the merged manifest, included files first
 * @param includedVia the include strings that lead to its file; empty if it is in the main file
 */
public record SandboxRequest(Manifest manifest, Kind kind, String value, Span span, int order, List<Span> includedVia) {
    /** The lists of a sandbox. */
    public enum Kind {
        FEATURES,
        SERVICES,
        DEV,
        SYSTEM,
        PKGFS,
        BOOT;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }

        @Override
        public String toString() {
            return key();
        }
    }

    public SourceFile file() {
        return span.file();
    }

    /** Null unless this asks for a feature that is or ever was known. */
    public @Nullable Feature feature() {
        return kind == Kind.FEATURES ? Feature.named(value) : null;
    }

    /** The feature that replaces the one it asks for; empty if none does. */
    public String successor() {
        Feature feature = feature();
        return feature == null ? "" : Objects.requireNonNullElse(feature.successor(), "");
    }

    /** Whether it asks for a feature that is deprecated or retired. */
    public boolean deprecated() {
        Feature feature = feature();
        return feature != null && !feature.advice().isEmpty();
    }

    /** The name of the allow-list that the component must be on, or null if anyone may ask. */
    public @Nullable String allowList() {
        return AllowLists.governing(this);
    }
}
