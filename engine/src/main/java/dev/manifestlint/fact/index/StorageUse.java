package dev.manifestlint.fact.index;

import dev.manifestlint.fact.cml.Capability;
import dev.manifestlint.fact.moniker.Site;
import dev.manifestlint.source.Span;
import java.util.List;

/**
 * One instance's use of storage, with the declaration that its route ends at.
 *
 * @param buildTypes those that may have the route
 * @param index where the platform's index opens
 */
public record StorageUse(Site site, Capability storage, List<String> buildTypes, Span index) {
    public String moniker() {
        return site.instance().moniker();
    }

    public String storageId() {
        return storage.entry().text("storage_id");
    }

    /** Whether only developers' builds have it. */
    public boolean onlyInEng() {
        return buildTypes.equals(List.of("eng"));
    }
}
