package dev.manifestlint.engine.input.cml;

import dev.manifestlint.dialect.Compilers;
import dev.manifestlint.engine.base.Tables;
import dev.manifestlint.engine.schema.Field;
import dev.manifestlint.engine.schema.ListShape;
import dev.manifestlint.engine.schema.Shape;
import dev.manifestlint.engine.schema.Usage;
import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.fact.cml.Section;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What each key means for each type of capability in each section.
 *
 * <p>A cell is {@code req}, {@code opt}, {@code ign} (accepted and dropped), {@code no} (refused), {@code doc}
 * (refused, though documented) or {@code -} (unknown). Where the compilers differ it is written 2021/today. The row
 * {@code TYPE} is for the type key itself, and {@code NAMES} says whether that takes {@code one} name or {@code many}.
 */
final class EntryTable {
    private static final String CAPABILITIES = """
            .           service  protocol directory storage runner resolver dictionary config event_stream
            TYPE        opt      opt      opt       opt     opt    opt      -/opt      -/opt  no
            NAMES       one/many many     one       one     one    one      one        one    many
            path        opt      opt      req       no      req    req      opt        ign    opt
            rights      ign      ign      req       ign     ign    ign      ign        ign    opt
            from        ign      ign      ign       req     no     no       ign        ign    opt
            backing_dir ign      ign      ign       req     ign    ign      ign        ign    opt
            subdir      ign      ign      ign       opt     ign    ign      ign        ign    opt
            storage_id  -/ign    -/ign    -/ign     opt/req -/ign  -/ign    ign        ign    opt
            delivery    -/ign    -/opt    -/ign     -/ign   -/ign  -/ign    ign        ign    opt
            type        -/ign    -/ign    -/ign     -/ign   -/ign  -/ign    ign        req    opt
            value       -/ign    -/ign    -/ign     -/ign   -/ign  -/ign    ign        req    opt
            max_size    -/ign    -/ign    -/ign     -/ign   -/ign  -/ign    ign        opt    opt
            max_count   -/ign    -/ign    -/ign     -/ign   -/ign  -/ign    ign        opt    opt
            element     -/ign    -/ign    -/ign     -/ign   -/ign  -/ign    ign        opt    opt
            """;

    private static final String USE = """
            .               service  protocol directory storage event event_stream runner config dictionary resolver
            TYPE            opt      opt      opt       opt     opt/- opt          -/opt  -/opt  -/opt      no
            NAMES           one/many many     one       one     many  one/many     one    one    many       one
            from            opt      opt      opt       no      req   ign/opt      opt    opt    opt        opt
            path            opt      opt      req       req     ign   ign/opt      ign    ign    req        opt
            as              no/-     no/-     no/-      no/-    opt   ign/-        -      -      -          -
            rights          ign      ign      req       ign     ign   ign          ign    ign    ign        opt
            subdir          ign      ign      opt       ign     ign   ign          ign    ign    ign        opt
            filter          no       no       no        no      opt   no/opt       no     no     no         no
            modes           ign/-    ign/-    ign/-     ign/-   opt   ign/-        -      -      -          -
            subscriptions   no/-     no/-     no/-      no/-    no    req/-        -      -      -          -
            dependency      -/opt    -/opt    -/opt     -/opt   -/opt -/opt        ign    opt    opt        opt
            availability    -/opt    -/opt    -/opt     -/opt   -/opt -/no         no     opt    opt        opt
            numbered_handle -/no     -/opt    -/no      -/no    -     -/no         no     no     no         no
            scope           -/ign    -/ign    -/ign     -/ign   -     -/opt        ign    ign    ign        opt
            key             -/ign    -/ign    -/ign     -/ign   -     -/ign        ign    req    ign        opt
            type            -/ign    -/ign    -/ign     -/ign   -     -/ign        ign    req    ign        opt
            default         -/ign    -/ign    -/ign     -/ign   -     -/ign        ign    opt    ign        opt
            max_size        -/ign    -/ign    -/ign     -/ign   -     -/ign        ign    opt    ign        opt
            max_count       -/ign    -/ign    -/ign     -/ign   -     -/ign        ign    opt    ign        opt
            element         -/ign    -/ign    -/ign     -/ign   -     -/ign        ign    opt    ign        opt
            """;

    private static final String OFFER = """
            .                   service  protocol directory storage  runner   resolver event event_stream dictionary config
            TYPE                opt      opt      opt       opt      opt      opt      opt/- -/opt        -/opt      -/opt
            NAMES               one/many many     one/many  one/many one/many one/many many  many         many       many
            from                req      req      req       req      req      req      req   req          req        req
            to                  req      req      req       req      req      req      req   req          req        req
            as                  opt      opt      opt       opt      opt      opt      opt   opt          opt        opt
            rights              ign      ign      opt       ign      ign      ign      ign   ign          ign        ign
            subdir              ign      ign      opt       ign      ign      ign      ign   ign          ign        ign
            dependency          no/opt   opt      opt       doc      doc      doc      no    no           opt        no
            filter              no/-     no/-     no/-      no/-     no/-     no/-     opt   opt/-        -          -
            modes               ign/-    ign/-    ign/-     ign/-    ign/-    ign/-    opt   opt/-        -          -
            scope               -/ign    -/ign    -/ign     -/ign    -/ign    -/ign    -     opt          ign        ign
            availability        -/opt    -/opt    -/opt     -/opt    -/ign    -/ign    -/opt opt          opt        opt
            source_availability -/opt    -/opt    -/opt     -/opt    -/opt    -/opt    -/opt opt          opt        opt
            target_availability -/opt    -/opt    -/opt     -/opt    -/opt    -/opt    -     opt          opt        opt
            """;

    private static final String EXPOSE = """
            .                   service  protocol directory runner   resolver dictionary config storage event_stream
            TYPE                opt      opt      opt       opt      opt      -/opt      -/opt  no      no
            NAMES               one/many many     one/many  one/many one/many many       many   many    many
            from                req      req      req       req      req      req        req    opt     opt
            to                  opt      opt      opt       opt      opt      opt        opt    opt     opt
            as                  opt      opt      opt       opt      opt      opt        opt    opt     opt
            rights              ign      ign      opt       ign      ign      ign        ign    opt     opt
            subdir              ign      ign      opt       ign      ign      ign        ign    opt     opt
            modes               ign/-    ign/-    ign/-     ign/-    ign/-    -          -      -       -
            scope               -/ign    -/ign    -/ign     -/ign    -/ign    ign        ign    opt     opt
            availability        -/opt    -/opt    -/opt     -/ign    -/ign    opt        opt    opt     opt
            source_availability -/opt    -/opt    -/opt     -/opt    -/opt    opt        opt    opt     opt
            """;

    private final Map<String, List<String>> rows = new LinkedHashMap<>();
    private final List<String> columns;
    private final List<CapabilityType> types = new ArrayList<>();

    EntryTable(Section section) {
        String text = switch (section) {
            case CAPABILITIES -> CAPABILITIES;
            case USE -> USE;
            case OFFER -> OFFER;
            default -> EXPOSE;
        };
        for (String line : text.strip().split("\n", -1)) {
            List<String> cells = Tables.words(line);
            rows.put(cells.get(0), cells.subList(1, cells.size()));
        }
        columns = Objects.requireNonNull(rows.remove("."));
        for (CapabilityType type : CapabilityType.values()) {
            if (columns.contains(type.key())) {
                types.add(type);
            }
        }
    }

    /** In the order in which the 2021 compiler prefers them. */
    List<CapabilityType> types() {
        return types;
    }

    /** Every key but the type keys. */
    List<String> keys() {
        List<String> keys = new ArrayList<>(rows.keySet());
        return keys.subList(2, keys.size());
    }

    Field field(String key, CapabilityType type, Shape shape) {
        return Field.of(key, shape, usage(cell(key, type, 0)), usage(cell(key, type, 1)));
    }

    Field typeField(CapabilityType type) {
        Compilers refusingArray = Compilers.of(
                cell("NAMES", type, 0).equals("one"), cell("NAMES", type, 1).equals("one"));
        Shape names = refusingArray == Compilers.BOTH
                ? Grammars.NAME
                : ListShape.oneOrMany(Grammars.NAME).arrayRefusedBy(refusingArray);
        return Field.of(type.key(), names, usage(cell("TYPE", type, 0)), usage(cell("TYPE", type, 1)));
    }

    private String cell(String row, CapabilityType type, int compiler) {
        String[] halves = Objects.requireNonNull(rows.get(row))
                .get(columns.indexOf(type.key()))
                .split("/", -1);
        return halves[Math.min(compiler, halves.length - 1)];
    }

    private static Usage usage(String cell) {
        return switch (cell) {
            case "req" -> Usage.REQUIRED;
            case "opt" -> Usage.OPTIONAL;
            case "ign" -> Usage.IGNORED;
            case "no" -> Usage.REJECTED;
            case "doc" -> Usage.DOCUMENTED;
            case "-" -> Usage.UNKNOWN;
            default -> throw new IllegalArgumentException(cell);
        };
    }
}
