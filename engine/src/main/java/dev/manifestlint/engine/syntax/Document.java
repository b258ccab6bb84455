package dev.manifestlint.engine.syntax;

import dev.manifestlint.fact.input.LoadedFile;
import dev.manifestlint.source.SourceFile;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file parsed as JSON5, of which JSON is a subset.
 *
 * @param root null if the file could not be read or parsed
 * @param problems facts about whatever got in the way; with a root, the text was repaired or decoded leniently
 */
public record Document(SourceFile file, @Nullable Node root, List<Object> problems) {
    public static Document parse(LoadedFile loaded) {
        SourceFile file = loaded.file();
        if (!loaded.readable()) {
            return new Document(file, null, loaded.problems());
        }
        List<Object> problems = new ArrayList<>(loaded.problems());
        try {
            return new Document(file, Json5Parser.parse(file, file.text()), problems);
        } catch (ParseFailure failure) {
            return new Document(file, parseRepaired(file, failure, problems), problems);
        }
    }

    private static @Nullable Node parseRepaired(SourceFile file, ParseFailure original, List<Object> problems) {
        int known = problems.size();
        String repaired = TextRepairs.apply(file, problems);
        if (problems.size() == known) {
            problems.add(original.fact());
            return null;
        }
        try {
            return Json5Parser.parse(file, repaired);
        } catch (ParseFailure stillBroken) {
            // Most likely a consequence of the damage that has just been reported.
            return null;
        }
    }

    /** The place for a finding about the whole document. */
    public Span opening() {
        return root == null ? file.start() : root.head();
    }
}
