package dev.manifestlint.engine.input.include;

import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.syntax.ArrayNode;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.syntax.StringNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An include string and the file that it resolves to, or null if there is none. Includes are also read from a file with
 * a syntax error.
 */
record IncludeEdge(StringNode written, @Nullable Path target) {
    static final Query<Project, Path, List<IncludeEdge>> FROM = Query.derived(IncludeEdge::read);

    private static List<IncludeEdge> read(Project project, Path file) {
        List<IncludeEdge> edges = new ArrayList<>();
        if (project.document(file).tree() instanceof ObjectNode root && root.get("include") instanceof ArrayNode list) {
            IncludeSearch search = new IncludeSearch(project);
            for (StringNode include : list.strings()) {
                edges.add(new IncludeEdge(include, search.find(include.value(), file)));
            }
        }
        return edges;
    }
}
