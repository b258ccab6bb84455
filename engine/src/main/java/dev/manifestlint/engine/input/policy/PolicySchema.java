package dev.manifestlint.engine.input.policy;

import dev.manifestlint.dialect.Compilers;
import dev.manifestlint.engine.input.cml.Grammars;
import dev.manifestlint.engine.input.monikers.MonikerShape;
import dev.manifestlint.engine.platform.Row;
import dev.manifestlint.engine.platform.Table;
import dev.manifestlint.engine.schema.Field;
import dev.manifestlint.engine.schema.Keywords;
import dev.manifestlint.engine.schema.ListShape;
import dev.manifestlint.engine.schema.ObjectShape;
import dev.manifestlint.engine.schema.Shape;
import dev.manifestlint.engine.schema.Shapes;
import dev.manifestlint.fact.policy.PolicyKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The field table of a policy file. */
final class PolicySchema {
    static final String POLICY = "security_policy";
    static final Map<String, Row> JOB_LISTS = Table.SECURITY_POLICY.rowsOfType("job");

    private static final Shape PATTERNS = ListShape.of(MonikerShape.PATTERN);

    private static final Shape CAPABILITY = ObjectShape.closed(
            "an entry of `capability_policy`",
            Field.required("source_moniker", MonikerShape.SOURCE),
            Field.required("source", Keywords.of("component", "framework", "capability")),
            Field.required("source_name", Grammars.NAME),
            Field.required(
                    "capability", Keywords.of("protocol", "service", "directory", "storage", "runner", "resolver")),
            Field.optional("target_monikers", PATTERNS));

    private static final Shape DEBUG = ObjectShape.closed(
            "an entry of `debug_registration_policy`",
            Field.required("debug", Keywords.of("protocol")),
            Field.required("name", Grammars.NAME),
            Field.required("environment_name", Grammars.NAME),
            Field.required("moniker", MonikerShape.PATTERN));

    /** The value of {@link #POLICY}. */
    static final Shape LISTS = ObjectShape.closed(
            "`security_policy`",
            Field.optional(
                    PolicyKey.Section.JOB_POLICY.key(),
                    new ObjectShape(
                            "`job_policy`",
                            JOB_LISTS.keySet().stream()
                                    .map(list -> Field.optional(list, PATTERNS))
                                    .toList(),
                            null)),
            Field.optional(
                    PolicyKey.Section.CHILD_POLICY.key(),
                    ObjectShape.closed("`child_policy`", Field.optional(PolicyKey.REBOOT.scope(), PATTERNS))),
            Field.optional(PolicyKey.Section.CAPABILITY_POLICY.key(), ListShape.of(CAPABILITY)),
            Field.optional(PolicyKey.Section.DEBUG_REGISTRATION_POLICY.key(), ListShape.of(DEBUG)));

    static final Shape FILE = new ObjectShape("a policy file", topLevelFields(), null);

    private PolicySchema() {}

    private static List<Field> topLevelFields() {
        List<Field> fields = new ArrayList<>(List.of(Field.optional(POLICY, LISTS)));
        Table.SECURITY_POLICY
                .rowsOfType("setting")
                .forEach((key, row) -> fields.add(Field.optional(key, shapeOf(row))));
        return fields;
    }

    private static Shape shapeOf(Row setting) {
        return switch (setting.text("shape")) {
            case "boolean" -> Shapes.BOOLEAN;
            case "string" -> Shapes.STRING;
            case "object" -> Shapes.ANY_OBJECT;
            case "list" -> ListShape.of(Shapes.ANY_OBJECT);
            default ->
                setting.lines("most").isEmpty()
                        ? Keywords.of(setting.words("choices").toArray(String[]::new))
                        : Shapes.integer(0, Long.parseLong(setting.text("most")), Compilers.BOTH);
        };
    }
}
