package dev.manifestlint.report.audit;

import com.samskivert.mustache.Mustache;
import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.engine.base.Version;
import dev.manifestlint.fact.cmx.Feature;
import dev.manifestlint.feature.audit.Audit;
import dev.manifestlint.feature.audit.Privilege;
import dev.manifestlint.feature.audit.Request;
import dev.manifestlint.feature.audit.Request.Source;
import dev.manifestlint.report.TerminalEscaping;
import dev.manifestlint.source.Span;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An audit as one page that needs no network. Every value goes through Mustache's escaping. */
public final class AuditHtml {
    private static final int CHARTED_DIRECTORIES = 8;

    /** A longer table starts folded, which also spares the browser from laying it out. */
    private static final int MOST_UNFOLDED_ROWS = 25;

    private final FileLinks links;

    private AuditHtml(FileLinks links) {
        this.links = links;
    }

    public static void write(AuditView view, Writer out) throws IOException {
        new AuditHtml(view.links()).writePage(view, out);
    }

    private void writePage(AuditView view, Writer out) throws IOException {
        Map<String, Object> page = new HashMap<>();
        page.put("project", TerminalEscaping.text(view.provenance().project()));
        page.put("revision", view.revision());
        page.put("style", resource("audit.css"));
        page.put("script", resource("audit.js"));
        page.put("version", Version.NAME + " " + Version.NUMBER);
        page.put(
                "figures",
                view.figures().stream()
                        .map(figure -> Map.of("value", number(figure.value()), "label", figure.label()))
                        .toList());
        page.put("gaps", view.gaps().stream().map(this::table).toList());
        page.put("checks", view.checks().stream().map(this::table).toList());
        page.put("featureBars", featureBars(view));
        page.put("directoryBars", directoryBars(view));
        page.put(
                "features",
                view.deprecatedFeatures().stream()
                        .map(group -> feature(view, group))
                        .toList());
        page.put("privileges", view.privileges().stream().map(this::privilege).toList());
        page.put("inventory", view.inventory().stream().map(this::table).toList());
        page.put("rows", rows(view));
        // The page is built in memory, so that a failure to write it is an IOException like any other.
        out.write(Mustache.compiler()
                .withLoader(name -> new StringReader(resource(name + ".mustache")))
                .compile(resource("audit.mustache"))
                .execute(page));
    }

    private static List<Map<String, Object>> featureBars(AuditView view) {
        int most = view.deprecatedFeatures().stream().mapToInt(List::size).max().orElse(1);
        return view.deprecatedFeatures().stream()
                .map(group -> bar(
                        Cell.name(group.get(0).name()),
                        group.size(),
                        most,
                        group.get(0).risk()))
                .toList();
    }

    private static List<Map<String, Object>> directoryBars(AuditView view) {
        List<AuditView.Directory> affected =
                view.directories().stream().filter(each -> each.affected() > 0).toList();
        long rest = affected.stream()
                .skip(CHARTED_DIRECTORIES)
                .mapToLong(AuditView.Directory::affected)
                .sum();
        long most = Math.max(rest, affected.isEmpty() ? 1 : affected.get(0).affected());
        List<Map<String, Object>> bars = new ArrayList<>();
        affected.stream()
                .limit(CHARTED_DIRECTORIES)
                .forEach(each -> bars.add(bar(Cell.name(each.name()), each.affected(), most, "")));
        if (rest > 0) {
            bars.add(bar(Cell.prose(Messages.count(affected.size() - CHARTED_DIRECTORIES, "other")), rest, most, ""));
        }
        return bars;
    }

    private static Map<String, Object> bar(Cell label, long value, long most, String risk) {
        return Map.of(
                "label",
                TerminalEscaping.text(label.text()),
                "code",
                label.parts().get(0).code(),
                "value",
                number(value),
                "percent",
                Math.max(1, value * 100 / most),
                "risk",
                risk);
    }

    private Map<String, Object> privilege(Privilege privilege) {
        Map<String, Object> section = new HashMap<>(table(PrivilegeTables.usersOf(privilege)));
        section.putAll(Map.of(
                "type",
                privilege.type(),
                "name",
                TerminalEscaping.text(privilege.name()),
                "size",
                PrivilegeTables.sizeOf(privilege),
                "policy",
                PrivilegeTables.policyOn(privilege).stream().map(this::table).toList()));
        return section;
    }

    private Map<String, Object> feature(AuditView view, List<Request> group) {
        Feature feature = AuditView.featureOf(group);
        Map<String, Object> section = new HashMap<>(table(view.usersOf(group)));
        section.putAll(Map.of(
                "name",
                feature.name(),
                "risk",
                group.get(0).risk(),
                "grants",
                prose(Messages.capitalise(feature.grants()) + "."),
                "advice",
                prose(feature.advice())));
        section.put("size", Messages.count(group.size(), "component"));
        return section;
    }

    private Map<String, Object> table(AuditView.Table table) {
        List<Boolean> numeric = IntStream.range(0, table.columns().size())
                .mapToObj(table::isNumeric)
                .toList();
        Function<List<Cell>, Map<String, Object>> row = cells -> Map.of(
                "cells",
                IntStream.range(0, cells.size())
                        .mapToObj(i -> Map.of("parts", partsOf(cells.get(i)), "numeric", numeric.get(i)))
                        .toList());
        return Map.of(
                "title", table.title(),
                "note", prose(String.join(" ", table.notes())),
                "size", Messages.count(table.rows().size(), "row"),
                "open", table.rows().size() <= MOST_UNFOLDED_ROWS,
                "hasRows", !table.rows().isEmpty(),
                "head", row.apply(table.columns().stream().map(Cell::prose).toList()),
                "body", table.rows().stream().map(row).toList());
    }

    private List<Map<String, Object>> prose(String text) {
        return partsOf(Cell.prose(text));
    }

    private List<Map<String, Object>> partsOf(Cell cell) {
        List<Map<String, Object>> shown = new ArrayList<>();
        for (Cell.Part part : cell.parts()) {
            // A lone backquote is a manifest's, and marks nothing.
            boolean marked =
                    !part.code() && part.text().chars().filter(c -> c == '`').count() % 2 == 0;
            String[] pieces = marked ? part.text().split("`", -1) : new String[] {part.text()};
            String link = links.to(part.path(), part.line());
            for (int i = 0; i < pieces.length; i++) {
                if (!pieces[i].isEmpty()) {
                    shown.add(Map.of(
                            "pieces",
                            breakable(pieces[i]),
                            "code",
                            part.code() || i % 2 == 1,
                            "linked",
                            !link.isEmpty(),
                            "link",
                            link));
                }
            }
        }
        return shown;
    }

    /** A row for each request, and one for each component that has none, so that all can be looked up. */
    private List<Map<String, Object>> rows(AuditView view) {
        List<Map<String, Object>> rows = new ArrayList<>();
        Set<String> shown = new HashSet<>();
        Function<Request, String> listing = view.listing();
        for (Request request : view.audit().requests()) {
            shown.add(request.component().path());
            Cell own = Cell.joined("; ", request.sources().stream().map(AuditHtml::placeOf));
            String accepted = request.joined(Source::acceptance);
            String remarks = (accepted.isEmpty() ? "" : "; accepted by " + accepted)
                    + (listing.apply(request).equals("no") ? "; not allow-listed" : "");
            rows.add(row(
                    request.component(),
                    request.category().id(),
                    request.name(),
                    request.risk(),
                    Cell.joined("", Stream.of(own, Cell.prose(remarks)))));
        }
        view.audit().components().stream()
                .filter(each -> !shown.contains(each.path()))
                .forEach(each -> rows.add(row(each, "none", "", "", Cell.prose(""))));
        return rows;
    }

    private static Cell placeOf(Source source) {
        Span span = source.span();
        return source.includedVia().isEmpty()
                ? new Cell(List.of(
                        new Cell.Part("line " + span.line(), false, span.file().path(), span.line())))
                : Cell.joined(" via ", Stream.of(Cell.line(span), Cell.chain(source)));
    }

    private Map<String, Object> row(Audit.Subject component, String kind, String name, String risk, Cell where) {
        return Map.of(
                "component",
                partsOf(Cell.file(component.path())),
                "kind",
                kind,
                "name",
                partsOf(Cell.name(name)),
                "risk",
                risk,
                "where",
                partsOf(where),
                "migration",
                prose(component.blockers() == null ? "on CML" : AuditView.migrationOf(component)));
    }

    /** Text in pieces, so that a long path wraps at a slash. */
    private static List<String> breakable(String text) {
        return List.of(TerminalEscaping.text(text).split("(?<=/)", -1));
    }

    private static String number(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(AuditHtml.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
