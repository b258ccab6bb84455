package dev.manifestlint.engine.input.packaging;

import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.syntax.ConflictMarkers;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.input.LoadedFile;
import dev.manifestlint.fact.packaging.Origin;
import dev.manifestlint.fact.packaging.StrayLine;
import dev.manifestlint.source.Format;
import dev.manifestlint.source.SourceFile;
import dev.manifestlint.source.Span;
import java.nio.file.Path;
import java.util.List;

/** Reads {@code destination=source} lines. */
final class FiniReader {
    private FiniReader() {}

    static PackageFacts read(Path path, Project project) {
        LoadedFile loaded = project.load(path, Limits.FINI_BYTES);
        SourceFile file = loaded.file();
        PackageFacts facts = new PackageFacts(
                new Manifest(file.start(), Format.FINI, project.settings().dialect(), false), project);
        facts.problems.addAll(loaded.problems());
        Origin origin = new Origin("", List.of());
        ConflictMarkers conflicts = new ConflictMarkers(facts.problems);
        for (int number = 1; number <= file.lineCount(); number++) {
            Span line = file.line(number);
            String text = line.text().strip();
            if (conflicts.skips(line) || text.isEmpty()) {
                continue;
            }
            int equals = text.indexOf('=');
            if (equals < 0 || text.startsWith("#") || text.startsWith(";") || text.startsWith("// ")) {
                facts.add(new StrayLine(facts.manifest, line, text));
            } else {
                facts.addEntry(
                        text.substring(0, equals).strip(),
                        text.substring(equals + 1).strip(),
                        line,
                        origin);
            }
        }
        return facts;
    }
}
