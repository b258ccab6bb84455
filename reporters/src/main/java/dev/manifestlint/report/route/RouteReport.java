package dev.manifestlint.report.route;

import dev.manifestlint.fact.route.Ending;
import dev.manifestlint.fact.route.RouteNode;
import dev.manifestlint.fact.route.TracedHop;
import dev.manifestlint.fact.route.UnverifiedReason;
import dev.manifestlint.finding.Level;
import dev.manifestlint.finding.Place;
import dev.manifestlint.report.Palette;
import dev.manifestlint.report.TerminalEscaping;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Every hop of a capability's routes, and how each ends. A component with several parents has a branch for each. */
public final class RouteReport {
    private RouteReport() {}

    public static void write(List<List<TracedHop>> traces, Palette palette, Writer out) throws IOException {
        for (int i = 0; i < traces.size(); i++) {
            out.write(i == 0 ? "" : "\n");
            for (TracedHop hop : traces.get(i)) {
                String indent = "  ".repeat(hop.forks());
                out.write((hop.startsBranch() ? indent.substring(2) + "+ " : indent + "- ")
                        + describe(hop.node().place(), palette) + "\n");
                out.write(hop.repeated() ? indent + "= continues as above\n" : "");
                // A route that ends in the same way under several parents has one line for them all.
                for (String line : hop.endings().stream()
                        .map(ending -> describe(ending, hop.node(), palette))
                        .distinct()
                        .toList()) {
                    out.write(indent + line + "\n");
                }
            }
        }
    }

    private static String describe(Place place, Palette palette) {
        return palette.strong(TerminalEscaping.text(
                        place.span().file() + ":" + place.span().line())) + ": " + TerminalEscaping.text(place.label());
    }

    private static String describe(Ending ending, RouteNode last, Palette palette) {
        String place = describe(ending.place(), palette);
        return switch (ending.cause()) {
            case BREAK -> palette.level(Level.ERROR, "x broken: ") + place;
            case PROBABLE_BREAK, NOT_IN_PLATFORM -> palette.level(Level.WARNING, "x probably broken: ") + place;
            case TOLERATED_IN_PLATFORM, TOLERATED_BREAK ->
                palette.level(Level.NOTE, "x absent, which is tolerated: ") + place;
            case DECLARATION ->
                "= " + palette.good("provided here")
                        + (last.demand().certain()
                                ? ""
                                : ", if the nearest manifests of those names are the ones meant");
            case STORAGE_ADMIN -> "= " + palette.good("provided by the storage capability");
            case FRAMEWORK -> "= " + palette.good("provided by the framework");
            case FRAMEWORK_UNLISTED -> "= asked of the framework, which is not known to provide it";
            case PLATFORM -> "= " + palette.good("provided by the platform") + ": " + place;
            case VOID -> "= deliberately absent";
            default -> {
                UnverifiedReason reason = ending.unverified();
                String cause = (reason == null ? "" : " (" + reason.id() + ")") + ": " + place;
                yield switch (ending.cause().outcome()) {
                    case BROKEN -> palette.level(Level.ERROR, "x broken") + cause;
                    case ABSENT -> "= absent" + cause;
                    case UNKNOWN -> "= unknown" + cause;
                    case PROVIDED, FRAMEWORK, SANDBOX -> "= " + palette.good("provided") + cause;
                };
            }
        };
    }
}
