package dev.manifestlint.fact.cml;

import dev.manifestlint.dialect.Compilers;
import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.engine.base.Tables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Which sources each section allows for each type of capability. */
public final class SourceTable {
    /** Section, type, the sources in 2021, and the sources today. A compiler that lacks the type has a dash. */
    private static final String TABLE = """
            use          service      | parent framework #capability        | parent framework self #child #collection path
            use          protocol     | parent framework debug #capability  | parent framework debug self #child #capability path
            use          directory    | parent framework #capability        | parent framework self #child #capability path
            use          storage      | parent                              | parent
            use          event        | parent framework #capability        | -
            use          event_stream | parent framework #capability        | parent #child
            use          runner       | -                                   | parent framework #child #capability path
            use          config       | -                                   | parent framework self #child #capability path
            use          dictionary   | -                                   | parent framework self #child #capability path
            offer        service      | parent self framework #child        | parent self framework void #child #collection path
            offer        protocol     | parent self framework #child #capability | parent self framework void #child #capability path
            offer        directory    | parent self framework #child        | parent self framework void #child path
            offer        storage      | parent self                         | parent self void
            offer        runner       | parent self framework #child        | parent self framework #child path
            offer        resolver     | parent self framework #child        | parent self framework #child path
            offer        event        | parent self framework #child        | -
            offer        event_stream | -                                   | parent framework void #child
            offer        dictionary   | -                                   | parent self framework void #child path
            offer        config       | -                                   | parent self framework void #child path
            expose       service      | self framework #child               | self framework void #child #collection path
            expose       protocol     | self framework #child #capability   | self framework void #child #capability path
            expose       directory    | self framework #child               | self framework void #child path
            expose       runner       | self framework #child               | self framework #child path
            expose       resolver     | self framework #child               | self framework #child path
            expose       dictionary   | -                                   | self framework void #child path
            expose       config       | -                                   | self framework void #child path
            capabilities directory    | parent self #child                  | parent self #child
            runners      runner       | parent self #child                  | parent self #child
            resolvers    resolver     | parent self #child                  | parent self #child
            debug        protocol     | parent self framework #child #capability | parent self framework #child path
            """;

    private static final String PATH = "path";
    private static final Map<String, Map<String, Row>> ROWS = parse();

    private record Row(List<String> in2021, List<String> today) {
        Compilers refusing(String source) {
            return Compilers.of(!in2021.contains(source), !today.contains(source));
        }
    }

    private SourceTable() {}

    private static Map<String, Map<String, Row>> parse() {
        Map<String, Map<String, Row>> rows = new HashMap<>();
        for (String line : TABLE.strip().split("\n", -1)) {
            String[] cells = line.split("\\|", -1);
            List<String> head = Tables.words(cells[0]);
            List<String> in2021 = Tables.words(cells[1]);
            List<String> today = Tables.words(cells[2]);
            rows.computeIfAbsent(head.get(0), unused -> new HashMap<>())
                    .put(
                            head.get(1),
                            new Row(in2021.contains("-") ? today : in2021, today.contains("-") ? in2021 : today));
        }
        return rows;
    }

    private static Row rowOf(Sourced routed) {
        return Objects.requireNonNull(ROWS.getOrDefault(routed.section().key(), Map.of())
                .get(routed.type().key()));
    }

    static Compilers refusing(Sourced routed) {
        Reference source = routed.source();
        Row row = rowOf(routed);
        Compilers refusingRoot = switch (source.kind()) {
            case UNKNOWN -> Compilers.NEITHER;
            case NAMED ->
                row.today().contains("#child") || row.in2021().contains("#capability")
                        ? Compilers.NEITHER
                        : Compilers.BOTH;
            default ->
                row.refusing(
                        source.direct() ? source.text() : source.kind().name().toLowerCase(Locale.ROOT));
        };
        return source.direct()
                ? refusingRoot
                : row.refusing(PATH).plus(startsPath(routed) ? Compilers.NEITHER : Compilers.BOTH);
    }

    private static boolean startsPath(Sourced routed) {
        return switch (routed.source().kind()) {
            case SELF, NAMED -> true;
            case PARENT -> routed.section() != Section.EXPOSE;
            default -> false;
        };
    }

    static Compilers refusing(Sourced routed, Declaration.Kind kind) {
        if (!routed.source().direct()) {
            return kind == Declaration.Kind.CHILD ? Compilers.NEITHER : Compilers.BOTH;
        }
        return rowOf(routed)
                .refusing(
                        switch (kind) {
                            case CHILD -> "#child";
                            case COLLECTION -> "#collection";
                            case CAPABILITY -> "#capability";
                            case ENVIRONMENT -> "#environment";
                        });
    }

    static String describe(Sourced routed) {
        Row row = rowOf(routed);
        List<String> sources =
                new ArrayList<>(routed.manifest().dialect() == Dialect.V2021 ? row.in2021() : row.today());
        return sources.remove(PATH)
                ? Messages.anyOf(sources) + ", or a path into a dictionary"
                : Messages.anyOf(sources);
    }

    /** The everyday sources that both compilers allow, as a phrase. A type with no row gets the section's most common ones. */
    public static String usualSources(Section section, CapabilityType type) {
        Map<String, Row> rows = Objects.requireNonNull(ROWS.get(section.key()));
        // A storage capability's source is that of its backing directory.
        Row row = Objects.requireNonNull(rows.getOrDefault(type.key(), rows.get(CapabilityType.DIRECTORY.key())));
        return Messages.anyOf(Stream.of("parent", "self", "#child")
                .filter(source -> row.refusing(source) == Compilers.NEITHER)
                .toList());
    }
}
