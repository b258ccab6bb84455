package dev.manifestlint.engine.syntax;

import dev.manifestlint.fact.input.LoadedFile;
import dev.manifestlint.fact.input.SyntaxError;
import dev.manifestlint.source.SourceFile;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file parsed as JSON5, of which JSON is a subset.
 *
 * @param root null if the file could not be read, or has a syntax error that could not be mended for certain
 * @param problems facts about whatever got in the way; with a root, the text was repaired or decoded leniently
 * @param recovery what was made of a text that gave no root
 */
public record Document(
        SourceFile file,
        @Nullable Node root,
        List<Object> problems,
        @Nullable Recovery recovery) {
    public Document(SourceFile file, @Nullable Node root, List<Object> problems) {
        this(file, root, problems, null);
    }

    public static Document parse(LoadedFile loaded) {
        SourceFile file = loaded.file();
        if (!loaded.readable()) {
            return new Document(file, null, loaded.problems());
        }
        List<Object> problems = new ArrayList<>(loaded.problems());
        try {
            return new Document(file, Json5Parser.parse(file, file.text()), problems);
        } catch (ParseFailure failure) {
            return recover(file, failure, problems);
        }
    }

    private static Document recover(SourceFile file, ParseFailure failure, List<Object> problems) {
        int known = problems.size();
        String repaired = TextRepairs.apply(file, problems);
        if (problems.size() == known) {
            Recovery recovery = new Recovery(file, file.text());
            boolean explained =
                    failure.fact() instanceof SyntaxError && !recovery.errors().isEmpty();
            problems.addAll(explained ? recovery.errors() : List.of(failure.fact()));
            if (!explained) {
                recovery.markAllGuessed(file);
            }
            return new Document(file, null, problems, recovery);
        }
        try {
            return new Document(file, Json5Parser.parse(file, repaired), problems);
        } catch (ParseFailure stillBroken) {
            // Most likely a consequence of the damage that has just been reported.
            Recovery recovery = new Recovery(file, repaired);
            recovery.markAllGuessed(file);
            return new Document(file, null, problems, recovery);
        }
    }

    /**
     * The root, or else the likeliest tree. There a missing value is an empty {@link InvalidNode}, text that lacks a
     * quote is a {@link StringNode}, and what the file leaves open reaches to its end.
     */
    public Node tree() {
        if (root != null) {
            return root;
        }
        return recovery == null ? new InvalidNode(file.start()) : recovery.tree();
    }

    /** Whether it parsed as written. If not, something may be lost, so nothing can be called absent from it. */
    public boolean whole() {
        for (Object problem : problems) {
            if (problem instanceof SyntaxError) {
                return false;
            }
        }
        return root != null;
    }

    /** Whether what {@link #tree()} has at the start of a span is surely what the author meant. */
    public boolean isCertain(Span span) {
        return recovery == null ? root != null : !recovery.isGuessed(span);
    }

    /** All of the text as tokens, with comments and white space. They are made on each call, and not kept. */
    public List<Token> tokens() {
        return Lexer.tokens(file, file.text(), /* broken= */ !whole(), Integer.MAX_VALUE);
    }

    /** The place for a finding about the whole document. */
    public Span opening() {
        return root == null ? file.start() : root.head();
    }
}
