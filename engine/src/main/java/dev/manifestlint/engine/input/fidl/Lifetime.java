package dev.manifestlint.engine.input.fidl;

import dev.manifestlint.fact.fidl.ApiLevel;
import dev.manifestlint.fact.fidl.Deprecation;
import org.jspecify.annotations.Nullable;

/**
 * The API levels at which a declaration comes and goes. Null stands for a level that is not given.
 *
 * @param replaced where another definition takes over. That is a removal only of a name that the other does not keep
 * @param alwaysDeprecated whether it has the attribute {@code deprecated}, which has no level
 */
public record Lifetime(
        @Nullable ApiLevel added,
        @Nullable ApiLevel deprecated,
        @Nullable ApiLevel removed,
        @Nullable ApiLevel replaced,
        boolean alwaysDeprecated,
        String note) {

    boolean isGiven() {
        return added != null || deprecated != null || removed != null || alwaysDeprecated;
    }

    /** With what it does not say taken from its library. The library's note explains only the library's own marks. */
    Lifetime within(Lifetime library) {
        return new Lifetime(
                added == null ? library.added : added,
                deprecated == null ? library.deprecated : deprecated,
                removed == null && replaced == null ? library.removed : removed,
                replaced,
                alwaysDeprecated || library.alwaysDeprecated,
                note.isEmpty() && deprecated == null && removed == null && replaced == null && !alwaysDeprecated
                        ? library.note
                        : note);
    }

    boolean existsAt(ApiLevel level) {
        return (added == null || level.hasReached(added)) && !level.hasReached(removed) && !level.hasReached(replaced);
    }

    /** Null if it is neither deprecated nor removed at that level. */
    public @Nullable Deprecation at(ApiLevel level) {
        if (level.hasReached(removed)) {
            return new Deprecation(true, removed, note);
        } else if (level.hasReached(replaced)) {
            return new Deprecation(true, replaced, note);
        } else if (!existsAt(level)) {
            return null;
        } else if (deprecated != null) {
            return level.hasReached(deprecated) ? new Deprecation(false, deprecated, note) : null;
        }
        return alwaysDeprecated ? new Deprecation(false, null, note) : null;
    }
}
