package dev.manifestlint.fact.route;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.route.Route.Outcome;
import dev.manifestlint.finding.Place;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Where a route ends, and why it ends there.
 *
 * @param owner the provider, or the component whose framework, collection or fault it is; null if there is none
 * @param source where the capability comes from, as a phrase that the owner's path completes; may be empty
 * @param servedAt the {@code path} of the declaration that it ends at; empty if there is none
 */
public record Ending(Cause cause, Place place, @Nullable Manifest owner, String source, String servedAt) {
    public Ending(Cause cause, Place place, @Nullable Manifest owner, String source) {
        this(cause, place, owner, source, "");
    }

    /** Why a route ends. "Unseen" means that the manifest may have it in a part that could not be read. */
    public enum Cause {
        DECLARATION(Outcome.PROVIDED),
        DECLARATION_UNSEEN(Outcome.PROVIDED),
        /** The source is a dictionary that the program fills at run time. */
        DYNAMIC_DICTIONARY(Outcome.PROVIDED),
        STORAGE_ADMIN(Outcome.PROVIDED),
        /** The source names a capability, but the route is not for the admin protocol of storage. */
        NAMED_CAPABILITY(Outcome.PROVIDED),
        /** A realm of the platform is known to offer it. */
        PLATFORM(Outcome.PROVIDED),
        /** The source is a child that the build generates, and that has a value for the config. */
        GENERATED(Outcome.PROVIDED),
        FRAMEWORK(Outcome.FRAMEWORK),
        /** The source is the framework, which is not known to have this capability. */
        FRAMEWORK_UNLISTED(Outcome.FRAMEWORK),
        SANDBOX(Outcome.SANDBOX),
        /** A CMX test takes the real service from the system. */
        SYSTEM_SERVICE(Outcome.SANDBOX),

        NO_PARENT(Outcome.UNKNOWN),
        UNKNOWN_CHILD(Outcome.UNKNOWN),
        UNKNOWN_ENVIRONMENT(Outcome.UNKNOWN),
        COLLECTION(Outcome.UNKNOWN),
        OFFER_UNSEEN(Outcome.UNKNOWN),
        EXPOSE_UNSEEN(Outcome.UNKNOWN),
        SOURCE_UNSEEN(Outcome.UNKNOWN),
        CONTENT_UNSEEN(Outcome.UNKNOWN),
        /** The source is a child that the build generates, and whose configs are not known. */
        GENERATED_UNSEEN(Outcome.UNKNOWN),
        /** The parent serves another edition of the absent SDK shard that the entry comes from. */
        SHARD_EDITION(Outcome.UNKNOWN),
        /** A use of an event stream of the kind that subscribed to events. */
        REMOVED_FEATURE(Outcome.UNKNOWN),
        /** The source is invalid, or the route leads through a realm that contains itself. */
        UNFOLLOWABLE(Outcome.UNKNOWN),
        /** Dictionaries are nested more deeply than routes are followed. */
        TOO_DEEP(Outcome.UNKNOWN),
        CYCLE(Outcome.UNKNOWN),

        VOID(Outcome.ABSENT),
        // The next three are for transitional routes, for which the rules derive no Break.
        NOT_OFFERED(Outcome.ABSENT),
        NOT_EXPOSED(Outcome.ABSENT),
        NOT_IN_DICTIONARY(Outcome.ABSENT),
        /** The source is not declared, and {@code source_availability} allows that. */
        SOURCE_ABSENT(Outcome.ABSENT),
        TOLERATED_BREAK(Outcome.ABSENT),

        /** The platform is not known to offer it to a test or driver, which tolerates that. */
        TOLERATED_IN_PLATFORM(Outcome.ABSENT),
        /** The platform is not known to offer it to a test or driver. */
        NOT_IN_PLATFORM(Outcome.BROKEN),
        BREAK(Outcome.BROKEN),
        PROBABLE_BREAK(Outcome.BROKEN),
        // The next four are mistakes within one manifest, which have a finding but no Break.
        OFFERED_TO_MISSING_TARGET(Outcome.BROKEN),
        NOT_GENERATED(Outcome.BROKEN),
        SOURCE_UNDECLARED(Outcome.BROKEN),
        CAPABILITY_UNDECLARED(Outcome.BROKEN);

        private final Outcome outcome;

        Cause(Outcome outcome) {
            this.outcome = outcome;
        }

        public Outcome outcome() {
            return outcome;
        }
    }

    /** Null if the route is verified: it is reported as broken, or ends at a provider, the framework or {@code void}. */
    public @Nullable UnverifiedReason unverified() {
        return switch (cause) {
            case NO_PARENT -> UnverifiedReason.NO_PARENT;
            case UNKNOWN_CHILD -> UnverifiedReason.UNKNOWN_CHILD;
            case UNKNOWN_ENVIRONMENT -> UnverifiedReason.UNKNOWN_ENVIRONMENT;
            case COLLECTION -> UnverifiedReason.COLLECTION;
            case OFFER_UNSEEN, EXPOSE_UNSEEN, SOURCE_UNSEEN, CONTENT_UNSEEN -> UnverifiedReason.INCOMPLETE_MANIFEST;
            case GENERATED_UNSEEN -> UnverifiedReason.GENERATED_CHILD;
            case SHARD_EDITION -> UnverifiedReason.SDK_SHARD;
            case REMOVED_FEATURE -> UnverifiedReason.REMOVED_FEATURE;
            case UNFOLLOWABLE -> UnverifiedReason.UNFOLLOWABLE;
            case TOO_DEEP -> UnverifiedReason.TOO_DEEP;
            case CYCLE -> UnverifiedReason.CYCLE;
            case NOT_OFFERED, NOT_EXPOSED, NOT_IN_DICTIONARY -> UnverifiedReason.TRANSITIONAL;
            case DECLARATION,
                    DECLARATION_UNSEEN,
                    DYNAMIC_DICTIONARY,
                    STORAGE_ADMIN,
                    NAMED_CAPABILITY,
                    PLATFORM,
                    GENERATED,
                    NOT_GENERATED,
                    FRAMEWORK,
                    FRAMEWORK_UNLISTED,
                    SANDBOX,
                    SYSTEM_SERVICE,
                    VOID,
                    SOURCE_ABSENT,
                    TOLERATED_BREAK,
                    BREAK,
                    PROBABLE_BREAK,
                    NOT_IN_PLATFORM,
                    TOLERATED_IN_PLATFORM,
                    OFFERED_TO_MISSING_TARGET,
                    SOURCE_UNDECLARED,
                    CAPABILITY_UNDECLARED -> null;
        };
    }

    /** Whether the user gets the capability, or may. */
    public boolean reaches() {
        // A test can be launched in any realm, and a product can offer its drivers more.
        return (cause.outcome() != Outcome.ABSENT && cause.outcome() != Outcome.BROKEN)
                || cause == Cause.NOT_IN_PLATFORM
                || cause == Cause.TOLERATED_IN_PLATFORM;
    }

    /** Where the capability comes from, with the owner's path as {@code paths} gives it. */
    public String describe(Function<Manifest, String> paths) {
        return owner == null ? source : (source + " " + paths.apply(owner)).strip();
    }
}
