package dev.manifestlint.engine.input.packaging;

import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.engine.syntax.ArrayNode;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.syntax.StringNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads {@code package_manifest.json}, which the build writes for each package. */
final class BuiltPackageManifest {
    private BuiltPackageManifest() {}

    /** The paths of the package's blobs. All of {@code meta/} is one of them. */
    static Set<String> pathsIn(Document document) {
        String cause = "it is not valid JSON";
        if (document.whole() && document.root() instanceof ObjectNode root) {
            List<Node> blobs = root.itemsOf("blobs");
            List<String> paths = new ArrayList<>();
            for (Node blob : blobs) {
                if (blob instanceof ObjectNode entry && entry.get("path") instanceof StringNode path) {
                    paths.add(path.value());
                }
            }
            if (!(root.get("blobs") instanceof ArrayNode)) {
                cause = "it has no list `blobs`";
            } else if (!"1".equals(root.text("version"))) {
                cause = "its `version` is not \"1\"";
            } else if (paths.size() < blobs.size()) {
                cause = "one of its `blobs` has no `path`";
            } else {
                return new HashSet<>(paths);
            }
        }
        throw new UsageException(
                "--package-manifest " + document.file() + ": cannot be read as package_manifest.json: " + cause);
    }
}
