package dev.manifestlint.fact.cml;

import dev.manifestlint.source.Span;
import org.jspecify.annotations.Nullable;

/** Anything that takes a capability from a source: one fact for each name, source and target. */
public interface Routed extends Sourced {
    /** Where the name is written. */
    Span span();

    /** Rises through the merged manifest, included files first. */
    int order();

    /** False for a route that the compiler checks but leaves out of its output. */
    default boolean effective() {
        return true;
    }

    /** Whether today's compiler gathers it and another route of the same name into one aggregate. */
    default boolean aggregatesWith(Routed other) {
        return type() == CapabilityType.SERVICE && other.type() == CapabilityType.SERVICE;
    }

    /** Where the rights are written, or the name if they are implied. */
    default Span rightsSpan() {
        return section() != Section.CAPABILITIES && entry().has("rights") ? entry().valueSpan("rights") : span();
    }

    /** Null unless it is a directory with valid rights. */
    default @Nullable Rights rights() {
        return null;
    }

    default Availability availability() {
        return Availability.REQUIRED;
    }

    /** Whether the dependency is weak, in either spelling. An invalid value might have been meant so. */
    default boolean weak() {
        return entry().text("dependency").startsWith("weak") || entry().isInvalid("dependency");
    }

    /** How a message refers to the entry, such as "an offer of a directory". */
    default String description() {
        return section().describe(type());
    }
}
