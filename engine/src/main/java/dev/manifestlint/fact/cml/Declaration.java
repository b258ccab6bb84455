package dev.manifestlint.fact.cml;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.finding.Fix;
import dev.manifestlint.source.Span;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Anything that {@code #name} can refer to. */
public interface Declaration {
    /** What is declared. */
    enum Kind {
        CHILD,
        COLLECTION,
        ENVIRONMENT,
        CAPABILITY
    }

    Manifest manifest();

    Kind kind();

    String name();

    /** Where the name is written. */
    Span span();

    Entry entry();

    /** Rises through the merged manifest, included files first. */
    int order();

    /** How a message refers to it, such as "child" or "storage capability". */
    default String noun() {
        return kind().name().toLowerCase(Locale.ROOT);
    }

    /** Whether its name must differ from those of children, collections and environments. */
    default boolean sharesNamespace() {
        return true;
    }

    default boolean hasCapitals() {
        return !name().equals(name().toLowerCase(Locale.ROOT));
    }

    /** Its name in the graph of {@link Dependency} facts. */
    default String node() {
        return "#" + name();
    }

    /** Removes this declaration if it says exactly what an earlier one in its file does; else null. */
    default @Nullable Fix removalAsRepeatOf(Declaration earlier) {
        return noun().equals(earlier.noun()) && entry().repeats(earlier.entry())
                ? Fix.remove(entry().nameCount() > 1 ? span() : entry().span(), "Remove the repeat")
                : null;
    }
}
