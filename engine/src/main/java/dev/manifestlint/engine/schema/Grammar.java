package dev.manifestlint.engine.schema;

import dev.manifestlint.dialect.Compilers;
import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.StringNode;
import dev.manifestlint.fact.schema.MalformedValue;
import org.jspecify.annotations.Nullable;

/** A string with a grammar, which the two compilers may define differently. */
public record Grammar(String expected, MalformedValue.Kind kind, Rule in2021, Rule today) implements Shape {
    /** One compiler's grammar. */
    public interface Rule {
        /** What is wrong with the text, or null. */
        @Nullable
        String problemWith(String text);
    }

    @Override
    public Node check(Node value, String subject, ShapeCheck check) {
        if (!(value instanceof StringNode string)) {
            return check.wrongType(value, subject, expected);
        }
        String before = in2021.problemWith(string.value());
        String now = today.problemWith(string.value());
        String problem = now == null || check.dialect() == Dialect.V2021 ? before : now;
        if (problem == null) {
            return value;
        }
        Compilers refusedBy = Compilers.of(before != null, now != null);
        return check.unlessRefused(
                value, refusedBy, new MalformedValue(value.span(), string.value(), kind, problem, refusedBy));
    }
}
