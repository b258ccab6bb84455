package dev.manifestlint.engine.config;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Settings;
import dev.manifestlint.engine.read.RuleSet;
import dev.manifestlint.engine.read.Unit;
import dev.manifestlint.engine.read.shape.Shape;
import dev.manifestlint.engine.read.shape.ShapeCheck;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.NumberNode;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.vfs.SourceLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Reads the files that the linter keeps for itself, with the same input rules that judge manifests. */
public final class StoredFiles {
    private static final int MOST_MISTAKES = 20;

    private StoredFiles() {}

    /** The file's top-level object. If it departs from the table in any way, the exception says how and where. */
    public static ObjectNode read(Path file, Path sourceRoot, Shape table, RuleBook rules) {
        return check(parse(file, sourceRoot), table, rules);
    }

    public static Document parse(Path file, Path sourceRoot) {
        Path real = Project.realPath(file);
        String shownAs = new Project(Settings.in(sourceRoot).build()).relative(real);
        return Document.parse(SourceLoader.load(real, shownAs, Limits.DISTRIBUTION_BYTES));
    }

    /** Stops with a plain message if the file has a version that only a later release can read. */
    public static void requireVersion(Document document, int newest) {
        if (document.root() instanceof ObjectNode root
                && root.get("version") instanceof NumberNode version
                && version.canonical().matches("\\d{1,9}")
                && Integer.parseInt(version.canonical()) > newest) {
            throw new UsageException(version.span() + ": this file has format version " + version.canonical()
                    + ", and this release reads up to version " + newest + "; upgrade manifest-lint");
        }
    }

    public static ObjectNode check(Document document, Shape table, RuleBook rules) {
        ShapeCheck check = new ShapeCheck(Dialect.ANY, ShapeCheck.Convention.CML);
        Node root = document.root() == null ? null : table.check(document.root(), "the file", check);
        List<Object> problems = new ArrayList<>(document.problems());
        problems.addAll(check.departures());
        if (problems.isEmpty() && root instanceof ObjectNode object) {
            return object;
        }
        throw new UsageException(rules.findingsOf(new Unit(RuleSet.INPUT, document.file(), problems, false)).stream()
                .limit(MOST_MISTAKES)
                .map(finding -> finding.span().start() == finding.span().end()
                        ? finding.span().file() + ": " + finding.message()
                        : finding.span() + ": " + finding.message() + " " + finding.help())
                .collect(Collectors.joining("\n")));
    }
}
