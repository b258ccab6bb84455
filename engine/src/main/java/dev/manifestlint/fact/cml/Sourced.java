package dev.manifestlint.fact.cml;

import dev.manifestlint.dialect.Compilers;
import dev.manifestlint.fact.Manifest;

/** The source that a route names, and which forms of it are allowed there. */
public interface Sourced {
    Manifest manifest();

    Section section();

    CapabilityType type();

    /** The capability's name at its source. */
    String name();

    Reference source();

    Entry entry();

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

    /** Whether an undeclared source is to be taken as {@code void}. */
    default boolean sourceMayBeAbsent() {
        return entry().text("source_availability").equals("unknown") || entry().isInvalid("source_availability");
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
}
