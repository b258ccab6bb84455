package dev.manifestlint.engine.input.routes;

import dev.manifestlint.engine.platform.PlatformRealm;
import java.util.Set;

/**
 * Where a manifest runs among the project's realms.
 *
 * @param collections the names of the project's collections that it is a member of
 * @param configured whether the configuration says so
 */
record Placement(boolean hasStaticParent, Set<String> collections, boolean configured) {
    /** A realm of the platform, without the table's copy of its offers if the project has the real ones. */
    PlatformRealm asDeclared(PlatformRealm realm) {
        return collections.contains(realm.collection()) ? realm.inProject() : realm;
    }
}
