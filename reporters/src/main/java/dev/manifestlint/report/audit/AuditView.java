package dev.manifestlint.report.audit;

import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.engine.rule.RuleCatalog;
import dev.manifestlint.engine.rule.RuleDescription;
import dev.manifestlint.fact.cmx.Feature;
import dev.manifestlint.feature.audit.AllowListCheck;
import dev.manifestlint.feature.audit.Audit;
import dev.manifestlint.feature.audit.Changes;
import dev.manifestlint.feature.audit.Privilege;
import dev.manifestlint.feature.audit.Provenance;
import dev.manifestlint.feature.audit.Request;
import dev.manifestlint.feature.audit.Request.Category;
import dev.manifestlint.feature.audit.Request.Source;
import dev.manifestlint.feature.migrate.Blocker;
import dev.manifestlint.source.Format;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An audit with its optional parts, arranged into the tables that the formats for people share. */
public record AuditView(
        Audit audit,
        List<Privilege> privileges,
        Provenance provenance,
        @Nullable AllowListCheck allowLists,
        @Nullable Changes changes,
        RuleCatalog catalog,
        FileLinks links) {
    /** A headed table with some sentences above it. */
    record Table(String title, List<String> notes, List<String> columns, List<List<Cell>> rows) {
        /** The same table without the columns that no row has anything in. */
        Table compact() {
            List<Integer> kept = IntStream.range(0, columns.size())
                    .filter(i ->
                            rows.stream().anyMatch(row -> !row.get(i).text().isEmpty()))
                    .boxed()
                    .toList();
            return new Table(
                    title,
                    notes,
                    kept.stream().map(columns::get).toList(),
                    rows.stream()
                            .map(row -> kept.stream().map(row::get).toList())
                            .toList());
        }

        List<List<String>> texts() {
            return rows.stream()
                    .map(row -> row.stream().map(Cell::text).toList())
                    .toList();
        }

        boolean isNumeric(int column) {
            return rows.stream().allMatch(row -> row.get(column).text().matches("\\d+"));
        }
    }

    /** A headline number. */
    record Figure(long value, String label) {}

    /** One directory's totals. */
    record Directory(String name, long components, long legacy, long affected, long uses) {}

    /** Such as "at commit 1a2b3c4d5e6f"; empty if there is none. */
    String revision() {
        String commit = provenance.commit();
        return commit.isEmpty()
                ? ""
                : "at commit " + commit.substring(0, 12) + (provenance.edited() ? ", with manifests edited since" : "");
    }

    List<Figure> figures() {
        List<Request> deprecated = audit.of(Category.DEPRECATED_FEATURE);
        return List.of(
                new Figure(audit.components().size(), "components audited"),
                new Figure(
                        deprecated.stream().map(Request::component).distinct().count(),
                        "with a deprecated sandbox feature"),
                new Figure(
                        audit.components().stream()
                                .filter(each -> each.blockers() != null)
                                .count(),
                        "not yet on CML"),
                new Figure(
                        audit.components().stream()
                                .filter(each -> each.migration().equals("mechanical"))
                                .count(),
                        "of those migrate mechanically"),
                new Figure(audit.gaps().stream().map(Audit.Gap::path).distinct().count(), "not fully read"));
    }

    /** Empty if everything was read. */
    List<Table> gaps() {
        return present(new Table(
                "Not counted: these could not be read",
                List.of("The figures in this report may be too low until they are mended."),
                List.of("Where", "Problem"),
                rows(audit.gaps(), gap -> List.of(Cell.line(gap.path(), gap.line()), gap.problem()))));
    }

    /** The comparison and the allow-list check, if they were asked for. */
    List<Table> checks() {
        List<Table> tables = new ArrayList<>();
        if (changes != null) {
            List<List<Cell>> rows = new ArrayList<>(rows(
                    changes.added(), each -> List.of("added", Cell.name(each.name()), Cell.file(each.component()))));
            rows.addAll(rows(
                    changes.removed(),
                    each -> List.of("removed", Cell.name(each.name()), Cell.name(each.component()))));
            rows.addAll(rows(changes.newlyUnreadable(), path -> List.of("now unreadable", "", Cell.file(path))));
            rows.addAll(rows(changes.newlyExcluded(), path -> List.of("now excluded", "", Cell.name(path))));
            tables.add(new Table(
                            "Since the earlier audit",
                            List.of(changes.added().size() + " added, "
                                    + changes.removed().size() + " removed."
                                    + (changes.notCompared() == 0
                                            ? ""
                                            : " This audit cannot see " + changes.notCompared()
                                                    + " of the earlier requests.")),
                            List.of("Change", "Request", "Component"),
                            rows)
                    .compact());
        }
        if (allowLists != null) {
            tables.add(new Table(
                            "Not on their allow-list",
                            List.of(Messages.count(allowLists.unlisted().size(), "request") + "."
                                    + (allowLists.absent().isEmpty()
                                            ? ""
                                            : " Not checked, for want of a list: " + Messages.allOf(allowLists.absent())
                                                    + ".")),
                            List.of("Component", "Request", "List", "Where"),
                            rows(
                                    allowLists.unlisted(),
                                    each -> List.of(
                                            Cell.file(each.component().path()),
                                            Cell.name(each.name()),
                                            Cell.name(String.valueOf(each.allowList())),
                                            linesOf(each))))
                    .compact());
            tables.add(new Table(
                            "Allow-list entries no longer needed",
                            List.of(allowLists.unneeded().size() + " in all."),
                            List.of("Entry", "Why", "Where"),
                            rows(
                                    allowLists.unneeded(),
                                    each -> List.of(
                                            Cell.name(each.url()),
                                            each.componentFound()
                                                    ? "does not ask for it"
                                                    : "no such component was audited",
                                            Cell.line(each.line()))))
                    .compact());
        }
        return tables;
    }

    /** The deprecated features in use, the riskiest first. */
    List<List<Request>> deprecatedFeatures() {
        return audit.grouped(Category.DEPRECATED_FEATURE).stream()
                .sorted(Comparator.comparing(
                                (List<Request> group) -> featureOf(group).risk())
                        .reversed())
                .toList();
    }

    static Feature featureOf(List<Request> group) {
        return Objects.requireNonNull(group.get(0).feature());
    }

    Table usersOf(List<Request> group) {
        Feature feature = featureOf(group);
        return new Table(
                        feature.name() + ": " + Messages.count(group.size(), "component"),
                        List.of(
                                "Risk: " + group.get(0).risk() + ".",
                                "Grants " + feature.grants() + ".",
                                "Instead: " + feature.advice()),
                        List.of("Component", "Written in", "Included by", "Accepted by", "Migration"),
                        rows(
                                group,
                                each -> List.of(
                                        each.sources().get(0).includedVia().isEmpty()
                                                ? Cell.line(
                                                        each.sources().get(0).span())
                                                : Cell.file(each.component().path()),
                                        Cell.joined(
                                                "; ",
                                                each.sources().stream()
                                                        .filter(source -> !source.includedVia()
                                                                .isEmpty())
                                                        .map(source -> Cell.line(source.span()))),
                                        Cell.joined(
                                                "; ", each.sources().stream().map(Cell::chain)),
                                        each.joined(Source::acceptance),
                                        migrationOf(each.component()))))
                .compact();
    }

    /** Empty for CML. */
    static String migrationOf(Audit.Subject component) {
        List<String> blockers = component.blockers();
        return blockers == null || blockers.isEmpty()
                ? component.migration()
                : blockers.stream()
                        .map(id -> Blocker.named(id).obstacle())
                        .collect(Collectors.joining("; ", "blocked: it ", ""));
    }

    /** The most affected first. */
    List<Directory> directories() {
        Map<String, List<Request>> uses = audit.of(Category.DEPRECATED_FEATURE).stream()
                .collect(Collectors.groupingBy(each -> each.component().directory()));
        List<Directory> directories = new ArrayList<>();
        audit.components().stream()
                .collect(Collectors.groupingBy(Audit.Subject::directory, TreeMap::new, Collectors.toList()))
                .forEach((name, components) -> {
                    List<Request> own = uses.getOrDefault(name, List.of());
                    directories.add(new Directory(
                            name,
                            components.size(),
                            components.stream()
                                    .filter(each -> each.blockers() != null)
                                    .count(),
                            own.stream().map(Request::component).distinct().count(),
                            own.size()));
                });
        directories.sort(Comparator.comparingLong(Directory::affected)
                .thenComparingLong(Directory::legacy)
                .reversed());
        return directories;
    }

    Map<Format, Long> formats() {
        return audit.components().stream()
                .collect(Collectors.groupingBy(Audit.Subject::format, TreeMap::new, Collectors.counting()));
    }

    /** Everything but the deprecated features. */
    List<Table> inventory() {
        List<List<Cell>> sandbox = new ArrayList<>();
        for (Category category : List.of(
                Category.FEATURE,
                Category.PRIVILEGED_SERVICE,
                Category.DEV,
                Category.SYSTEM,
                Category.PKGFS,
                Category.BOOT)) {
            sandbox.addAll(rows(
                    audit.grouped(category),
                    group -> List.of(
                            category.id(),
                            Cell.name(group.get(0).name()),
                            "" + group.size(),
                            Cell.name(Objects.requireNonNullElse(group.get(0).allowList(), "")))));
        }
        Map<String, Long> blockers = audit.components().stream()
                .flatMap(each -> each.blockers() == null ? Stream.<String>of() : each.blockers().stream())
                .collect(Collectors.groupingBy(Function.identity(), TreeMap::new, Collectors.counting()));
        return present(
                new Table(
                        "Deprecated features in shards that no audited component includes",
                        List.of(),
                        List.of("Feature", "Where"),
                        rows(audit.orphans(), each -> List.of(Cell.name(each.name()), linesOf(each)))),
                new Table(
                        "Components by format",
                        audit.excluded() == 0
                                ? List.of()
                                : List.of("The configuration excludes " + Messages.count(audit.excluded(), "more file")
                                        + "."),
                        List.of("Format", "Components"),
                        rows(formats().entrySet(), each -> List.of(each.getKey().id(), "" + each.getValue()))),
                new Table(
                        "What blocks migration to CML",
                        List.of(
                                "A component can have several of these. `manifest-lint migrate` has the details for each."),
                        List.of("The component", "Components", "What to do"),
                        rows(
                                blockers.entrySet().stream()
                                        .sorted(Map.Entry.<String, Long>comparingByValue()
                                                .reversed())
                                        .toList(),
                                each -> List.of(
                                        Blocker.named(each.getKey()).obstacle(),
                                        "" + each.getValue(),
                                        Blocker.named(each.getKey()).remedy()))),
                new Table(
                        "Deprecated CML constructs",
                        List.of(),
                        List.of("Rule", "Components", "What"),
                        rows(
                                audit.grouped(Category.DEPRECATED_CML),
                                group -> List.of(
                                        Cell.name(group.get(0).name()),
                                        "" + group.size(),
                                        catalog.get(group.get(0).name()).summary()))),
                new Table(
                        "Deprecated protocols",
                        List.of(),
                        List.of("Protocol", "Components", "Instead"),
                        rows(
                                audit.grouped(Category.DEPRECATED_PROTOCOL),
                                group -> List.of(
                                        Cell.name(group.get(0).name()),
                                        "" + group.size(),
                                        group.get(0).advice()))),
                new Table(
                        "Privileges of CML programs",
                        List.of(),
                        List.of("Key", "Component", "Where"),
                        rows(
                                audit.of(Category.PROGRAM_PRIVILEGE),
                                each -> List.of(
                                        Cell.name(each.name()),
                                        Cell.file(each.component().path()),
                                        linesOf(each)))),
                new Table(
                        "Other sandbox requests",
                        List.of(),
                        List.of("Kind", "Request", "Components", "Allow-list"),
                        sandbox),
                new Table(
                        "Totals by directory",
                        List.of(),
                        List.of(
                                "Directory",
                                "Components",
                                "Not on CML",
                                "With a deprecated feature",
                                "Deprecated uses"),
                        rows(
                                directories(),
                                each -> List.of(
                                        Cell.name(each.name()),
                                        "" + each.components(),
                                        "" + each.legacy(),
                                        "" + each.affected(),
                                        "" + each.uses()))));
    }

    /** The rules whose findings are counted, so that a later release can tell what is new from what it newly counts. */
    List<String> trackedRules() {
        return catalog.all().stream()
                .filter(rule -> rule.category().equals("deprecated"))
                .map(RuleDescription::id)
                .sorted()
                .toList();
    }

    /** Every table, in reading order. */
    List<Table> tables() {
        return Stream.of(
                        gaps(),
                        checks(),
                        deprecatedFeatures().stream().map(this::usersOf).toList(),
                        present(PrivilegeTables.totals(privileges)),
                        inventory())
                .flatMap(List::stream)
                .toList();
    }

    /** For each request that a list governs, whether its component is on it; empty without {@code --allowlist}. */
    Function<Request, String> listing() {
        Set<Request> unlisted = Collections.newSetFromMap(new IdentityHashMap<>());
        unlisted.addAll(allowLists == null ? List.of() : allowLists.unlisted());
        return request -> allowLists == null
                        || request.allowList() == null
                        || allowLists.absent().contains(request.allowList())
                ? ""
                : unlisted.contains(request) ? "no" : "yes";
    }

    static String where(Request request) {
        return request.joined(source -> Source.line(source.span()));
    }

    private static Cell linesOf(Request request) {
        return Cell.joined("; ", request.sources().stream().map(source -> Cell.line(source.span())));
    }

    /** Each item of a row is a {@link Cell}, or else prose. */
    static <T> List<List<Cell>> rows(Collection<T> items, Function<T, List<?>> row) {
        return items.stream()
                .map(item -> row.apply(item).stream().map(Cell::of).toList())
                .toList();
    }

    private static List<Table> present(Table... tables) {
        return Stream.of(tables)
                .filter(table -> !table.rows().isEmpty())
                .map(Table::compact)
                .toList();
    }
}
