package dev.manifestlint.engine.input.zzup;

import static dev.manifestlint.engine.schema.Field.optional;
import static dev.manifestlint.engine.schema.Field.required;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.project.Unit;
import dev.manifestlint.engine.schema.ObjectShape;
import dev.manifestlint.engine.schema.ShapeCheck;
import dev.manifestlint.engine.schema.Shapes;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.syntax.Member;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.syntax.StrictJson;
import dev.manifestlint.engine.syntax.StringNode;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.zzup.ZzupDocument;
import dev.manifestlint.fact.zzup.ZzupField;
import dev.manifestlint.finding.Spelling;
import dev.manifestlint.source.Format;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A {@code .manifest.json}, read.
 *
 * @param root null if it did not parse or is not an object
 */
public record ZzupManifest(Manifest manifest, @Nullable ObjectNode root, List<Object> facts, List<Object> problems) {
    private static final ObjectShape TABLE = ObjectShape.closed(
                    "a Zzup manifest",
                    required("schema", Shapes.STRING),
                    required("name", Shapes.STRING),
                    required("sourceDir", Shapes.STRING),
                    optional("targetDir", Shapes.STRING),
                    optional("description", Shapes.STRING),
                    optional("author", Shapes.STRING),
                    optional("homepage", Shapes.STRING),
                    optional("$schema", Shapes.STRING))
            .toleratingUnknownKeys();

    /** The keys that other tools' manifests are unlikely to have. */
    private static final List<String> DISTINCTIVE_KEYS = List.of("sourceDir", "targetDir");

    /**
     * Whether a file's keys show that it is Zzup's: it has a distinctive one, or it has {@code schema} and {@code name}
     * and nothing but Zzup's keys and misspellings of them.
     */
    static boolean hasZzupKeys(Document document) {
        if (!document.whole()
                && DISTINCTIVE_KEYS.stream().anyMatch(document.file().text()::contains)) {
            return true;
        }
        return document.tree() instanceof ObjectNode root
                && (DISTINCTIVE_KEYS.stream().anyMatch(root::has)
                        || (root.has("schema")
                                && root.has("name")
                                && root.members().stream().allMatch(ZzupManifest::isNearlyKnown)));
    }

    private static boolean isNearlyKnown(Member member) {
        return TABLE.keys().contains(member.key()) || Spelling.nearest(member.key(), TABLE.keys()) != null;
    }

    public static ZzupManifest read(Document document, Dialect dialect) {
        Manifest manifest = new Manifest(document.opening(), Format.ZZUP_MANIFEST, dialect, false);
        ShapeCheck check = new ShapeCheck(dialect, ShapeCheck.Convention.JSON);
        Node checked = TABLE.check(document.tree(), "a Zzup manifest", check);
        List<Object> problems = StrictJson.problemsOf(document, /* tolerated= */ false);
        problems.addAll(check.departuresIn(document));
        List<Object> facts = new ArrayList<>(List.of(manifest));
        if (document.root() == null || !(checked instanceof ObjectNode root)) {
            return new ZzupManifest(manifest, null, facts, problems);
        }
        if (document.whole()) {
            facts.add(new ZzupDocument(manifest));
        }
        for (Member member : root.members()) {
            String value = root.text(member.key());
            facts.add(new ZzupField(
                    manifest,
                    member.key(),
                    Objects.requireNonNullElse(value, ""),
                    member.value().span(),
                    value != null));
        }
        return new ZzupManifest(manifest, root, facts, problems);
    }

    @Nullable
    StringNode string(String key) {
        return root == null ? null : root.string(key);
    }

    public List<Unit> units() {
        return Unit.withProblems(ZzupKind.RULES, manifest, facts, problems);
    }
}
