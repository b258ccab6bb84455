package dev.manifestlint.fact.route;

import dev.manifestlint.fact.Derived;

/** A move from one entry to the entry that supplies it, at which what is asked can be compared with what is given. */
public record Hop(Need asking, Need giving) implements Derived {
    /** The demand as it arrives: the asker's tolerance, and any doubt about the link just crossed. */
    public Demand demand() {
        return new Demand(
                asking.consumed(), giving.demand().certain(), asking.demand().tolerance());
    }
}
