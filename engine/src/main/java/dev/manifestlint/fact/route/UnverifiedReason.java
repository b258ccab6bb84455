package dev.manifestlint.fact.route;

import java.util.Locale;

/** Why a route is not verified, in the words that {@code coverage}, {@code route} and the editor share. */
public enum UnverifiedReason {
    NO_PARENT("the route reaches a component that has no parent in the project"),
    UNKNOWN_CHILD("the source is a child whose manifest is not in the project"),
    GENERATED_CHILD("the source is a child that the build generates, and whose configs are not known"),
    INCOMPLETE_MANIFEST("the route reaches a manifest of which only a part is known"),
    SDK_SHARD("the route depends on the edition of an SDK shard that is not on disk"),
    COLLECTION("the source is a collection, whose members are made at run time"),
    UNKNOWN_ENVIRONMENT("the component runs in an environment that is not in the project"),
    TRANSITIONAL("the route leads nowhere, which is not reported because it is transitional"),
    CYCLE("the route runs in a circle"),
    TOO_DEEP("dictionaries are nested more deeply than routes are followed"),
    UNFOLLOWABLE("a source is invalid, or a realm contains itself"),
    REMOVED_FEATURE("the use is of a kind that Fuchsia has removed, and whose routes are not followed");

    private final String description;

    UnverifiedReason(String description) {
        this.description = description;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String description() {
        return description;
    }
}
