package dev.manifestlint.engine.input.cml;

import dev.manifestlint.dialect.Compilers;
import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.platform.SdkShard;
import dev.manifestlint.engine.schema.ShapeCheck;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.syntax.LiteralLimits;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.fact.input.UnsupportedLiteral;
import dev.manifestlint.fact.schema.MalformedValue;
import dev.manifestlint.fact.schema.NewerConstruct;
import dev.manifestlint.fact.schema.RefusedKey;
import dev.manifestlint.fact.schema.RetiredConstruct;
import dev.manifestlint.fact.schema.WrongType;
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
        if (dialect == Dialect.CURRENT || isTooNewFor2021(checked, problems)) {
            problems.replaceAll(each -> each instanceof RetiredConstruct retired ? retired.afterMovingOn() : each);
        }
        ObjectNode root = document.root() != null && checked instanceof ObjectNode object ? object : null;
        return new CmlFile(root, problems, root != null && document.whole());
    }

    /** Only the file's own text counts, because a shard may also be included by manifests that have not moved on. */
    private static boolean isTooNewFor2021(Node checked, List<Object> problems) {
        return problems.stream().anyMatch(CmlFile::isNewerSyntax)
                || (checked instanceof ObjectNode root
                        && root.stringsOf("include").stream().anyMatch(path -> SdkShard.isRecent(path.value())));
    }

    private static boolean isNewerSyntax(Object problem) {
        return problem instanceof NewerConstruct
                || (problem instanceof WrongType type && type.refusedBy() == Compilers.ONLY_2021)
                || (problem instanceof RefusedKey key && key.refusedBy() == Compilers.ONLY_2021)
                || (problem instanceof MalformedValue value && value.refusedBy() == Compilers.ONLY_2021);
    }
}
