package dev.manifestlint.engine.input.index;

import dev.manifestlint.dialect.Compilers;
import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.base.FactLists;
import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.input.monikers.MonikerShape;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.RuleSet;
import dev.manifestlint.engine.project.Unit;
import dev.manifestlint.engine.schema.Field;
import dev.manifestlint.engine.schema.ListShape;
import dev.manifestlint.engine.schema.ObjectShape;
import dev.manifestlint.engine.schema.Shape;
import dev.manifestlint.engine.schema.ShapeCheck;
import dev.manifestlint.engine.schema.Shapes;
import dev.manifestlint.engine.syntax.BooleanNode;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.syntax.StringNode;
import dev.manifestlint.fact.index.IndexEntry;
import dev.manifestlint.fact.index.MalformedInstanceId;
import dev.manifestlint.source.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * One component ID index, read.
 *
 * @param whole whether all the monikers that it lists are known
 */
record IndexFile(Span opening, List<ObjectNode> instances, boolean whole, Unit problems) {
    static final Query<Project, Path, IndexFile> AT = Query.derived(IndexFile::read);
    static final String INSTANCES = "instances";

    private static final Field ID = Field.required("instance_id", new InstanceId());
    private static final Field SHARES_ID = Field.optional("ignore_duplicate_id", Shapes.BOOLEAN);
    private static final String MONIKER = "moniker";

    /** Older indexes name a CMX component under this key, in place of a moniker. */
    private static final String LEGACY_MONIKER = "appmgr_moniker";

    private static final Shape ENTRY = ObjectShape.open(
            "an entry of the index", Shapes.ANY, ID, Field.required(MONIKER, MonikerShape.MONIKER), SHARES_ID);
    private static final Shape LEGACY_ENTRY = ObjectShape.open(
            "an entry of the index", Shapes.ANY, ID, Field.optional(MONIKER, MonikerShape.MONIKER), SHARES_ID);

    /** Sixty-four hexadecimal digits in lower case. */
    private static final class InstanceId implements Shape {
        private static final int LENGTH = 64;

        @Override
        public String expected() {
            return "a string of " + LENGTH + " hexadecimal digits";
        }

        @Override
        public Node check(Node value, String subject, ShapeCheck check) {
            if (!(value instanceof StringNode string)) {
                return check.wrongType(value, subject, expected());
            }
            String id = string.value();
            String problem = id.length() != LENGTH
                    ? "it has " + Messages.count(id.length(), "character") + ", not " + LENGTH
                    : id.matches("[0-9a-f]*") ? null : "it may have only `0` to `9`, and `a` to `f` in lower case";
            return problem == null
                    ? value
                    : check.unlessRefused(value, Compilers.BOTH, new MalformedInstanceId(value.span(), id, problem));
        }
    }

    private static IndexFile read(Project project, Path path) {
        Document document = project.document(path);
        Dialect dialect = project.settings().dialect();
        Predicate<ObjectNode> isLegacy = entry -> dialect != Dialect.CURRENT && entry.has(LEGACY_MONIKER);
        Shape table = ObjectShape.open(
                "a component ID index",
                Shapes.ANY,
                Field.required(
                        INSTANCES,
                        ListShape.of(Shapes.dependingOn(entry -> isLegacy.test(entry) ? LEGACY_ENTRY : ENTRY))));
        ShapeCheck check = new ShapeCheck(dialect, ShapeCheck.Convention.CML);
        Node checked = table.check(document.tree(), "a component ID index", check);
        List<Object> problems = new ArrayList<>(document.problems());
        problems.addAll(check.departuresIn(document));
        Node list = document.whole() && checked instanceof ObjectNode root ? root.get(INSTANCES) : null;
        List<ObjectNode> instances =
                list == null ? List.of() : FactLists.ofType(List.<Object>copyOf(list.items()), ObjectNode.class);
        boolean whole = list != null
                && instances.size() == list.items().size()
                && instances.stream().allMatch(entry -> entry.text(MONIKER) != null || isLegacy.test(entry));
        return new IndexFile(document.opening(), instances, whole, new Unit(RuleSet.INPUT, document.file(), problems));
    }

    List<IndexEntry> entries(boolean platform) {
        List<IndexEntry> entries = new ArrayList<>();
        for (ObjectNode entry : instances) {
            StringNode moniker = entry.string(MONIKER);
            StringNode id = entry.string(ID.key());
            entries.add(new IndexEntry(
                    platform,
                    moniker == null ? "" : MonikerShape.normalise(moniker.value()),
                    moniker == null ? entry.head() : moniker.span(),
                    id == null ? "" : id.value(),
                    id == null ? entry.head() : id.span(),
                    entry.isInvalid(SHARES_ID.key())
                            || (entry.get(SHARES_ID.key()) instanceof BooleanNode shares && shares.value())));
        }
        return entries;
    }
}
