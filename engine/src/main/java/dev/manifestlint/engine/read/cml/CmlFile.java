package dev.manifestlint.engine.read.cml;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.read.shape.ShapeCheck;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.syntax.LiteralLimits;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One CML file, checked against the field table.
 *
 * @param root null if it did not parse or is not an object
 * @param problems facts for the input rules
 */
record CmlFile(@Nullable ObjectNode root, List<Object> problems) {
    static CmlFile read(Document document, Dialect dialect) {
        List<Object> problems = new ArrayList<>(document.problems());
        Node parsed = document.root();
        if (parsed == null) {
            return new CmlFile(null, problems);
        }
        ShapeCheck check = new ShapeCheck(dialect, ShapeCheck.Convention.CML);
        Node checked = CmlSchema.MANIFEST.check(parsed, "a CML manifest", check);
        problems.addAll(LiteralLimits.in(parsed));
        problems.addAll(check.departures());
        return new CmlFile(checked instanceof ObjectNode object ? object : null, problems);
    }
}
