package dev.manifestlint.fact.cml;

import dev.manifestlint.dialect.Compilers;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.finding.Fix;
import dev.manifestlint.source.Span;
import org.jspecify.annotations.Nullable;

/** Anything that takes a capability from a source: one fact for each name, source and target. */
public interface Routed {
    Manifest manifest();

    Section section();

    CapabilityType type();

    /** The capability's name at its source. */
    String name();

    /** Where the name is written. */
    Span span();

    Reference source();

    Entry entry();

    /** Rises through the merged manifest, included files first. */
    int order();

    /** False for a route that the compiler checks but leaves out of its output. */
    default boolean effective() {
        return true;
    }

    /** What follows the source's {@code #}; empty if the source is a keyword. */
    default String sourceName() {
        return source().name();
    }

    /** The first dictionary that the source goes through; empty if none. */
    default String sourceDictionary() {
        return source().dictionary();
    }

    /** The capability of this manifest that the route may start at: empty if none, and {@code ?} if that is unknown. */
    default String ownCapability() {
        return switch (source().kind()) {
            case SELF -> source().direct() ? name() : source().dictionary();
            case NAMED -> source().name();
            case UNKNOWN -> "?";
            default -> "";
        };
    }

    /** What the parent must offer for this route: empty if nothing, and {@code ?} if that is unknown. */
    default String inheritedName() {
        return switch (source().kind()) {
            case PARENT -> source().direct() ? name() : source().dictionary();
            case UNKNOWN -> "?";
            default -> "";
        };
    }

    /** Whether this is a route of the one protocol that a storage capability provides. */
    default boolean storageAdmin() {
        return type() == CapabilityType.PROTOCOL && name().endsWith(".StorageAdmin") && section() != Section.DEBUG;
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

    /** Whether an undeclared source is to be taken as {@code void}. */
    default boolean sourceMayBeAbsent() {
        return entry().text("source_availability").equals("unknown") || entry().isInvalid("source_availability");
    }

    /** How a message refers to the entry, such as "an offer of a directory". */
    default String description() {
        return section().describe(type());
    }

    /** The compilers that refuse the form of the source here, whatever a {@code #name} in it may refer to. */
    default Compilers sourceRefusedBy() {
        return SourceTable.refusing(this);
    }

    /** Whether the form of the source is allowed in the dialect, so that it is worth looking up. */
    default boolean sourceAllowed() {
        return !manifest().dialect().refuses(sourceRefusedBy());
    }

    /** The compilers that refuse this declaration as what {@code #name} refers to. */
    default Compilers refusing(Declaration declaration) {
        return SourceTable.refusing(this, declaration.kind());
    }

    /** The sources allowed here, as a phrase. */
    default String allowedSources() {
        return SourceTable.describe(this);
    }

    /** Takes this one fact out of its entry; null where the entry has several sources or targets. */
    default @Nullable Fix removal() {
        if (entry().count("from") > 1 || entry().count("to") > 1) {
            return null;
        }
        return Fix.remove(entry().nameCount() > 1 ? span() : entry().span(), "Remove the repeat");
    }

    /** The {@link #removal} of this fact if it says exactly what an earlier one in its file does; else null. */
    default @Nullable Fix removalAsRepeatOf(Routed earlier) {
        boolean same = type() == earlier.type() && name().equals(earlier.name()) && entry().repeats(earlier.entry());
        return same ? removal() : null;
    }
}
