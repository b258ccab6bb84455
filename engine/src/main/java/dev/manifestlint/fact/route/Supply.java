package dev.manifestlint.fact.route;

import dev.manifestlint.fact.Derived;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Availability;

/** An edge from one entry to the entry that supplies it. Rules compare what is asked with what is given here. */
public record Supply(Need asking, Need giving) implements Derived {
    /** Where the supplying entry is. */
    public Manifest manifest() {
        return giving.manifest();
    }

    /** Identifies the supplying entry within its manifest. */
    public int order() {
        return giving.order();
    }

    /** The least availability that the supplying entry may have. */
    public Availability asked() {
        return asking.availabilityAskedOf(giving.hop());
    }

    /** The asking entry's tolerance, together with any guess about the link just crossed. */
    public Demand demand() {
        return giving.demand().tolerating(asking.demand().tolerance());
    }
}
