package dev.manifestlint.engine.input.cml;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.schema.ShapeCheck;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.syntax.LiteralLimits;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.fact.input.UnsupportedLiteral;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One CML file, checked against the field table.
 *
 * @param root null if it did not parse or is not an object
 * @param problems facts for the input rules
 * @param whole whether nothing of the file may have been lost or misread
 */
record CmlFile(@Nullable ObjectNode root, List<Object> problems, boolean whole) {
    static CmlFile read(Document document, Dialect dialect) {
        List<Object> problems = new ArrayList<>(document.problems());
        Node parsed = document.tree();
        ShapeCheck check = new ShapeCheck(dialect, ShapeCheck.Convention.CML);
        Node checked = CmlSchema.MANIFEST.check(parsed, "a CML manifest", check);
        for (UnsupportedLiteral literal : LiteralLimits.in(parsed)) {
            if (document.isCertain(literal.span())) {
                problems.add(literal);
            }
        }
        problems.addAll(check.departuresIn(document));
        ObjectNode root = document.root() != null && checked instanceof ObjectNode object ? object : null;
        return new CmlFile(root, problems, root != null && document.whole());
    }
}
