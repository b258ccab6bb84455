package dev.manifestlint.engine.config;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.engine.project.SourceRoot;
import dev.manifestlint.engine.schema.Shape;
import dev.manifestlint.engine.schema.ShapeCheck;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.NumberNode;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.vfs.FileTree;
import dev.manifestlint.engine.vfs.SourceLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads the files that the linter keeps for itself, against field tables as it does manifests. */
public final class StoredFiles {

    private StoredFiles() {}

    /** The file's top-level object. If it departs from the table in any way, that is a {@link FaultyFile}. */
    public static ObjectNode read(FileTree tree, Path file, Path sourceRoot, Shape table) {
        return check(parse(tree, file, sourceRoot), table);
    }

    public static Document parse(FileTree tree, Path file, Path sourceRoot) {
        Path real = tree.realPath(file);
        return Document.parse(
                SourceLoader.load(tree, real, SourceRoot.relative(sourceRoot, real), Limits.DISTRIBUTION_BYTES));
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

    public static ObjectNode check(Document document, Shape table) {
        ShapeCheck check = new ShapeCheck(Dialect.ANY, ShapeCheck.Convention.CML);
        Node root = document.root() == null ? null : table.check(document.root(), "the file", check);
        List<Object> problems = new ArrayList<>(document.problems());
        problems.addAll(check.departures());
        if (problems.isEmpty() && root instanceof ObjectNode object) {
            return object;
        }
        throw new FaultyFile(document.file(), problems);
    }
}
