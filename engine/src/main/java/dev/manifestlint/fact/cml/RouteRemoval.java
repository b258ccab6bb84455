package dev.manifestlint.fact.cml;

import dev.manifestlint.finding.Fix;
import org.jspecify.annotations.Nullable;

/** The fixes that take a repeated route out of its entry. */
public final class RouteRemoval {
    private RouteRemoval() {}

    /** Null where the entry has several sources or targets. */
    private static @Nullable Fix of(Routed route) {
        Entry entry = route.entry();
        if (route instanceof Offer offer
                && entry.count("from") == 1
                && entry.nameCount() == 1
                && entry.count("to") > 1) {
            return Fix.remove(offer.target().span(), "Remove the repeat");
        }
        if (entry.count("from") > 1 || entry.count("to") > 1) {
            return null;
        }
        return Fix.remove(entry.nameCount() > 1 ? route.span() : entry.span(), "Remove the repeat");
    }

    /** Null unless the route says exactly what an earlier one in its file does. */
    public static @Nullable Fix asRepeatOf(Routed route, Routed earlier) {
        boolean same = route.type() == earlier.type()
                && route.name().equals(earlier.name())
                && route.entry().repeats(earlier.entry());
        return same ? of(route) : null;
    }
}
