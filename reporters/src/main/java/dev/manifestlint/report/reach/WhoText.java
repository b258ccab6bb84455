package dev.manifestlint.report.reach;

import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.fact.policy.Allowance;
import dev.manifestlint.fact.route.Route;
import dev.manifestlint.feature.impact.Who;
import dev.manifestlint.report.Palette;
import dev.manifestlint.report.TerminalEscaping;
import dev.manifestlint.source.Format;
import dev.manifestlint.source.Span;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Who provides a capability and who can reach it, for a terminal. */
public final class WhoText {
    private static final int MOST_UNREAD = 10;

    private WhoText() {}

    public static void write(Who who, Palette palette, Writer out) throws IOException {
        List<Who.Exit> exits = who.exits();
        section(
                "Provided by",
                who.providers().stream()
                        .map(each -> AccessSentences.line(each.span()) + ": " + each.type() + " `" + each.name() + "`"),
                palette,
                out);
        section("Reached by", who.users().stream().map(WhoText::user), palette, out);
        section("Allowed by the security policy", allowed(who.policy().allowances()), palette, out);
        section(
                "Refused by the security policy",
                who.policy().refusals().stream()
                        .map(each -> AccessSentences.line(each.request().site().span()) + ": " + each.describe()),
                palette,
                out);
        section(
                "Asked for, and not routed",
                who.unserved().stream()
                        .map(routes -> subject(routes.get(0)) + "; "
                                + AccessSentences.of(routes.get(0).ending().place())
                                + AccessSentences.guess(routes.get(0))),
                palette,
                out);
        section(
                "Leaves the project, so there may be other users",
                exits.stream().filter(Who.Exit::toUsers).map(exit -> AccessSentences.of(exit.place())),
                palette,
                out);
        section(
                "Leaves the project, so there may be other providers",
                exits.stream()
                        .filter(exit -> !exit.toUsers())
                        .map(exit -> AccessSentences.of(exit.place()))
                        .distinct(),
                palette,
                out);
        int more = who.unread().size() - MOST_UNREAD;
        section(
                "Not read",
                Stream.concat(
                        who.unread().stream().limit(MOST_UNREAD).map(AccessSentences::of),
                        more > 0 ? Stream.of("and " + more + " more") : Stream.empty()),
                palette,
                out);
        boolean sandboxed =
                who.users().stream().anyMatch(routes -> routes.get(0).user().format() != Format.CML);
        out.write(TerminalEscaping.text("`" + who.capability() + "` has "
                        + Messages.count(who.providers().size(), "provider") + " and "
                        + Messages.count(who.users().size(), "user") + " in the project."
                        + (sandboxed ? " CMX does not say what a component provides." : "")
                        + (who.excluded() == 0
                                ? ""
                                : " The configuration excludes " + Messages.count(who.excluded(), "more file") + "."))
                + "\n");
    }

    /** A heading for each privilege, and under it the lines that allow it. */
    private static Stream<String> allowed(List<Allowance> allowances) {
        return allowances.stream()
                .collect(Collectors.groupingBy(each -> each.key().describe(), TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .flatMap(group -> Stream.concat(
                        Stream.of(group.getKey() + ":"),
                        group.getValue().stream().map(WhoText::allowance)));
    }

    private static String allowance(Allowance allowance) {
        String place = "  " + AccessSentences.line(allowance.span()) + ": ";
        return allowance.pattern().isEmpty()
                ? place + "lists nobody for " + allowance.builds()
                : place + "`" + allowance.pattern() + "` in " + allowance.builds() + "; reached by "
                        + (allowance.users().isEmpty() ? "no known component" : Messages.allOf(allowance.users()));
    }

    private static String user(List<Route> routes) {
        return subject(routes.get(0)) + " from " + AccessSentences.sources(routes);
    }

    private static String subject(Route route) {
        Span written = route.hops().get(0).span();
        return AccessSentences.line(route.span()) + ": " + route.type() + " `" + route.name() + "`"
                + (route.rights() == null ? "" : " with " + route.rights())
                + (written.equals(route.span()) ? "" : " (written in " + AccessSentences.line(written) + ")");
    }

    private static void section(String title, Stream<String> lines, Palette palette, Writer out) throws IOException {
        String body =
                lines.map(line -> "  " + TerminalEscaping.line(line) + "\n").collect(Collectors.joining());
        if (!body.isEmpty()) {
            out.write(palette.strong(title) + "\n" + body + "\n");
        }
    }
}
