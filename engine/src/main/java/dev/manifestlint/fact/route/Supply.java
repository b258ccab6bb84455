package dev.manifestlint.fact.route;

import dev.manifestlint.fact.Derived;
import dev.manifestlint.fact.Manifest;

/** A move from one entry to the entry that supplies it, at which what is asked can be compared with what is given. */
public record Supply(Need asking, Need giving) implements Derived {
    /** Where the supplying entry is. */
    public Manifest manifest() {
        return giving.manifest();
    }

    /** Identifies the supplying entry within its manifest. */
    public int order() {
        return giving.order();
    }

    /** The demand as it arrives: the asker's tolerance, and any doubt about the link just crossed. */
    public Demand demand() {
        return giving.demand().tolerating(asking.demand().tolerance());
    }
}
