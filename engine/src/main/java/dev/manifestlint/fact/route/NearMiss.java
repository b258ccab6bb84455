package dev.manifestlint.fact.route;

import dev.manifestlint.fact.cml.Expose;
import dev.manifestlint.fact.cml.Offer;
import dev.manifestlint.fact.cml.Routed;
import dev.manifestlint.finding.Spelling;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Among the offers or exposes that are there, the one that was probably meant to supply what is sought. */
public final class NearMiss {
    private NearMiss() {}

    /** A similar name of the same type, or null. */
    public static @Nullable String name(Need.Sought sought, List<Routed> present) {
        return Spelling.nearest(
                sought.name(),
                present.stream()
                        .filter(each -> each.type() == sought.type())
                        .map(NearMiss::targetName)
                        .sorted()
                        .toList());
    }

    /** A sentence, with a space before it, if one has the very name and still does not serve; else empty. */
    public static String remark(Need.Sought sought, List<Routed> present) {
        for (Routed each : present) {
            if (targetName(each).equals(sought.name())) {
                return each.type() == sought.type()
                        ? " It is exposed only to the framework."
                        : " There is only a " + each.type() + " of that name.";
            }
        }
        return "";
    }

    private static String targetName(Routed route) {
        return route instanceof Offer offer
                ? offer.targetName()
                : route instanceof Expose expose ? expose.targetName() : route.name();
    }
}
