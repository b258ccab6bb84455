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
 * @param root null if the file could not be read, or has a syntax error that could not be repaired with certainty
 * @param problems facts about reading and syntax errors. If there is a root as well, the text was repaired or decoded
 *     leniently.
 * @param recovery the result of error recovery, for a text that gave no root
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
     * The root or, after a syntax error, the recovered tree. In a recovered tree, a missing value is an empty
     * {@link InvalidNode}, text that lacks a quote is a {@link StringNode}, and an unclosed object or array extends to
     * the end of the file.
     */
    public Node tree() {
        if (root != null) {
            return root;
        }
        return recovery == null ? new InvalidNode(file.start()) : recovery.tree();
    }

    /** Whether the file parsed without repairs. If not, content may be lost, so nothing may be reported as absent. */
    public boolean whole() {
        for (Object problem : problems) {
            if (problem instanceof SyntaxError) {
                return false;
            }
        }
        return root != null;
    }

    /** Whether the node of {@link #tree()} at the start of a span is reliable, and not a guess of error recovery. */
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
