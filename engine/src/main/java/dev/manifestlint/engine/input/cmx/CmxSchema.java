package dev.manifestlint.engine.input.cmx;

import static dev.manifestlint.engine.schema.Field.optional;

import dev.manifestlint.dialect.Compilers;
import dev.manifestlint.engine.schema.Field;
import dev.manifestlint.engine.schema.ListShape;
import dev.manifestlint.engine.schema.ObjectShape;
import dev.manifestlint.engine.schema.Shape;
import dev.manifestlint.engine.schema.Shapes;
import dev.manifestlint.fact.cmx.SandboxRequest;
import java.util.ArrayList;
import java.util.List;

/** The field tables. What a CMX manifest must have only once merged is left to the rules. */
public final class CmxSchema {
    private static final ListShape STRINGS = ListShape.of(Shapes.STRING);

    public static final ObjectShape CMX = manifest(STRINGS.notEmpty());

    /** The documentation lets a runner define {@code program} as any map of strings. */
    static final ObjectShape CMX_WITH_RUNNER = manifest(STRINGS.notEmpty().bareRefusedBy(Compilers.ONLY_2021));

    public static final Shape SANDBOX_FILE = sandbox("`meta/sandbox`", STRINGS).toleratingUnknownKeys();

    public static final Shape RUNTIME_FILE = ObjectShape.closed(
                    "`meta/runtime`", Field.required("runner", Shapes.STRING))
            .toleratingUnknownKeys();

    private CmxSchema() {}

    private static ObjectShape manifest(Shape arguments) {
        return ObjectShape.closed(
                "a CMX manifest",
                optional("include", Shapes.ANY),
                optional(
                        "program",
                        ObjectShape.open(
                                "`program`",
                                Shapes.STRING,
                                optional("binary", Shapes.STRING),
                                optional("data", Shapes.STRING),
                                optional("args", arguments),
                                optional("env_vars", arguments))),
                optional("runner", Shapes.STRING),
                optional("sandbox", sandbox("`sandbox`", ListShape.of(Shapes.ANY))),
                optional("facets", Shapes.ANY_OBJECT),
                optional("dev", STRINGS.withoutRepeats()));
    }

    private static ObjectShape sandbox(String owner, Shape devices) {
        List<Field> lists = new ArrayList<>();
        for (SandboxRequest.Kind kind : SandboxRequest.Kind.values()) {
            lists.add(optional(kind.key(), kind == SandboxRequest.Kind.DEV ? devices : STRINGS));
        }
        return new ObjectShape(owner, lists, null);
    }
}
