package dev.manifestlint.fact.route;

import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.engine.platform.PlatformRealm;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Availability;
import dev.manifestlint.fact.cml.CapabilityType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A driver that is not built for tests and has no static parent, and the collections that it may run in. */
public record InDriverCollections(Manifest manifest, List<PlatformRealm> collections) {
    /** The first that is known to serve a route, or null. */
    public @Nullable PlatformRealm serving(Need need) {
        return collections.stream().filter(need::isServedBy).findFirst().orElse(null);
    }

    public boolean mayOffer(Need need) {
        return collections.stream()
                .anyMatch(collection -> collection.mayOffer(need.type().key(), need.name()));
    }

    /** Whether the route is required, and every collection that has the capability has it as optional. */
    public boolean offersTooWeakly(Need need) {
        List<PlatformRealm> offering = collections.stream()
                .filter(collection -> collection.mayOffer(need.type().key(), need.name()))
                .toList();
        return need.availability() == Availability.REQUIRED
                && !offering.isEmpty()
                && offering.stream().allMatch(collection -> collection.offersOnlyAsOptional(need.name()));
    }

    /** The names of a type that any of them is known to offer. */
    public List<String> offered(CapabilityType type) {
        return collections.stream()
                .flatMap(collection -> collection.offered(type.key()).stream())
                .distinct()
                .toList();
    }

    public String names() {
        return Messages.anyOf(collections.stream().map(PlatformRealm::name).toList());
    }
}
