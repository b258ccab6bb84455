package dev.manifestlint.engine.project;

import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.vfs.SourceLoader;
import dev.manifestlint.fact.input.LoadedFile;
import dev.manifestlint.source.SourceFile;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The text and syntax tree of each file. Unchanged text keeps its {@link SourceFile}, and so its spans. */
final class Sources {
    /** Formats differ in how large a file they take. */
    private static final Map<Integer, Sources> BY_LIMIT = new ConcurrentHashMap<>();

    private final Query<Project, Path, LoadedFile> text;
    private final Query<Project, Path, Document> document;

    private Sources(int mostBytes) {
        text = Query.<Project, Path, LoadedFile>input(
                        Project::version,
                        (project, path) -> SourceLoader.load(project.tree(), path, project.relative(path), mostBytes))
                .comparedBy(Sources::haveSameText);
        document = Query.<Project, Path, Document>derived((project, path) -> Document.parse(project.ask(text, path)))
                .comparedBy((old, fresh) -> false);
    }

    private static boolean haveSameText(LoadedFile old, LoadedFile fresh) {
        return old.problems().isEmpty()
                && fresh.problems().isEmpty()
                && old.file().text().equals(fresh.file().text())
                && old.file().encoding().equals(fresh.file().encoding());
    }

    static LoadedFile load(Project project, Path path, int mostBytes) {
        return project.ask(BY_LIMIT.computeIfAbsent(mostBytes, Sources::new).text, path);
    }

    static Document document(Project project, Path path, int mostBytes) {
        return project.ask(BY_LIMIT.computeIfAbsent(mostBytes, Sources::new).document, path);
    }

    static @Nullable Document parsed(Project project, SourceFile file) {
        for (Sources sources : BY_LIMIT.values()) {
            Document document = project.peek(sources.document, file.location());
            if (document != null && document.file() == file) {
                return document;
            }
        }
        return null;
    }
}
