package dev.manifestlint.fact.policy;

import dev.manifestlint.engine.platform.Presence;
import dev.manifestlint.fact.moniker.Site;
import java.util.List;
import java.util.Locale;

/**
 * A privilege that one instance needs the policy to allow.
 *
 * @param id identifies it among the requests of a project
 * @param moniker the one that must be listed: the instance's own or, for a reboot or a resolver, its child's
 * @param presence the products that have the request
 * @param buildTypes those in which the same entry has any effect. A use may lead to another source in some of them
 */
public record PolicyRequest(
        int id,
        Action action,
        PolicyKey key,
        String moniker,
        Site site,
        Presence presence,
        List<String> buildTypes,
        SecurityPolicy policy) {
    /** What the manifest does. */
    public enum Action {
        SETS,
        ASKS_FOR,
        REGISTERS,
        USES,
        EXPOSES,
        DECLARES,
        BACKS_STORAGE_WITH;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    public PolicyKey.Section section() {
        return key.section();
    }

    /** Such as "`/core/a` uses protocol `p` from `/core/b`". */
    public String describe() {
        return "`" + moniker + "` " + action + " " + key.describe();
    }
}
