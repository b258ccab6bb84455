package dev.manifestlint.engine.syntax;

import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.engine.syntax.Token.Kind;
import dev.manifestlint.engine.syntax.TokenEdit.Expected;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A beam search for the fewest token edits that make a text parse. Ties go to the edits that best fit the indentation.
 * A missing bracket causes an error only much later, so several candidate parses advance together. Keeping only the
 * best few makes the search linear.
 */
final class EditSearch {
    static final int MOST_EDITS = 25;

    private static final int MOST_CANDIDATES = 32;
    /** How many more edits than the best candidate another candidate may have before it is dropped. */
    private static final int SLACK = 2;
    /** The difference in layout penalty from which the better of two candidates is taken as certain. */
    private static final int CLEAR_LEAD = 2;

    private static final Comparator<Candidate> BEST_FIRST =
            Comparator.comparingInt(Candidate::edits).thenComparingInt(Candidate::penalty);

    /** A range of tokens, with {@code to} exclusive, that another candidate parse fits about equally well. */
    record Ambiguity(int from, int to, @Nullable Ambiguity earlier) {}

    /** The edits in order, for the first {@code read} tokens. */
    record Result(List<TokenEdit> edits, @Nullable Ambiguity ambiguities, int read) {}

    private record Candidate(
            @Nullable Bracket in,
            Expected expected,
            int edits,
            int penalty,
            @Nullable TokenEdit last,
            @Nullable Ambiguity ambiguities) {
        Candidate then(@Nullable Bracket bracket, Expected next, int extraPenalty) {
            return new Candidate(bracket, next, edits, penalty + extraPenalty, last, ambiguities);
        }

        Candidate edit(TokenEdit.Kind kind, int token) {
            return new Candidate(
                    in, expected, edits + 1, penalty, new TokenEdit(kind, token, expected, in, last), ambiguities);
        }

        boolean takesEntry() {
            return in != null && (expected == Expected.ENTRY || expected == Expected.ENTRY_OR_SEPARATOR);
        }

        boolean takesComma() {
            return in != null && (expected == Expected.SEPARATOR || expected == Expected.ENTRY_OR_SEPARATOR);
        }

        boolean takesValue() {
            return expected == Expected.VALUE || (in != null && !in.object() && takesEntry());
        }

        boolean takesCloser() {
            return takesEntry() || takesComma();
        }
    }

    private final Layout layout;
    private List<Candidate> next = new ArrayList<>();
    private int at;
    private int budget;
    private boolean isKey;
    private boolean isValue;

    private EditSearch(Layout layout) {
        this.layout = layout;
    }

    /** {@code whole} is false if the text goes on after these tokens. */
    static Result of(Layout layout, boolean whole) {
        return new EditSearch(layout).run(whole);
    }

    private Result run(boolean whole) {
        List<Candidate> candidates = List.of(new Candidate(null, Expected.VALUE, 0, 0, null, null));
        for (; at < layout.size(); at++) {
            Candidate best = candidates.get(0);
            if (best.edits() >= MOST_EDITS || (layout.kind(at).opens() && isFull(best.in()))) {
                return resultOf(best);
            }
            budget = best.edits() + SLACK;
            classify(layout.token(at));
            next = new ArrayList<>();
            for (Candidate candidate : candidates) {
                advance(candidate);
                delete(candidate);
            }
            next.sort(BEST_FIRST);
            candidates = next.subList(0, Math.min(next.size(), MOST_CANDIDATES));
        }
        if (!whole) {
            return resultOf(candidates.get(0));
        }
        next = new ArrayList<>();
        budget = Integer.MAX_VALUE;
        candidates.forEach(this::finish);
        return resultOf(next.get(0));
    }

    private void classify(Token token) {
        boolean word = token.kind() == Kind.WORD;
        isKey = !word || Json5Tokens.identifier(token.text()) != null;
        isValue = !word || Json5Tokens.isLiteral(token.text());
    }

    /** Tries the current token as it is written, and also after each insertion that the grammar allows before it. */
    private void advance(Candidate candidate) {
        take(candidate);
        if (candidate.edits() >= budget) {
            return;
        }
        Bracket in = candidate.in();
        Expected expected = candidate.expected();
        if (in != null && expected == Expected.SEPARATOR) {
            advance(candidate.edit(TokenEdit.Kind.ADD_COMMA, at).then(in, Expected.ENTRY, 0));
        } else if (expected == Expected.COLON) {
            advance(candidate.edit(TokenEdit.Kind.ADD_COLON, at).then(in, Expected.VALUE, 0));
        }
        if (in != null && (expected == Expected.COLON || expected == Expected.VALUE)) {
            advance(candidate.edit(TokenEdit.Kind.ADD_VALUE, at).then(in, Expected.ENTRY_OR_SEPARATOR, 2));
        }
        if (in != null && candidate.takesCloser() && in.written()) {
            advance(candidate
                    .edit(TokenEdit.Kind.ADD_CLOSER, at)
                    .then(in.outer(), Expected.ENTRY_OR_SEPARATOR, layout.afterMissingCloser(at, in)));
        }
        if (candidate.takesValue() && !isFull(in)) {
            advance(open(candidate.edit(TokenEdit.Kind.ADD_OBJECT, at), true, false));
            advance(open(candidate.edit(TokenEdit.Kind.ADD_ARRAY, at), false, false));
        }
    }

    private void take(Candidate candidate) {
        Bracket in = candidate.in();
        Kind kind = layout.kind(at);
        if (candidate.expected() == Expected.NOTHING) {
            keep(candidate);
        } else if (kind.opens() && candidate.takesValue() && !isFull(in)) {
            keep(open(candidate, kind == Kind.OPEN_OBJECT, true));
            Candidate swapped = open(candidate.edit(TokenEdit.Kind.SWAP_OPENER, at), kind != Kind.OPEN_OBJECT, true);
            keep(swapped.then(swapped.in(), Expected.ENTRY, 1));
        } else if (kind.closes() && in != null && candidate.takesCloser()) {
            boolean matches = in.object() == (kind == Kind.CLOSE_OBJECT);
            keep((matches ? candidate : candidate.edit(TokenEdit.Kind.REPLACE, at))
                    .then(in.outer(), Expected.SEPARATOR, layout.asCloser(at, in)));
        } else if (kind == Kind.COMMA && candidate.takesComma()) {
            keep(candidate.then(in, Expected.ENTRY, 0));
        } else if (kind == Kind.COLON && candidate.expected() == Expected.COLON) {
            keep(candidate.then(in, Expected.VALUE, 0));
        } else if (kind.isScalar() && in != null && in.object() && candidate.takesEntry()) {
            keep((isKey ? candidate : candidate.edit(TokenEdit.Kind.QUOTE, at))
                    .then(in, Expected.COLON, layout.asEntry(at, in)));
        } else if (kind.isScalar() && candidate.takesValue()) {
            keep((isValue ? candidate : candidate.edit(TokenEdit.Kind.QUOTE, at))
                    .then(in, Expected.SEPARATOR, asValue(candidate)));
        } else if (kind == Kind.COMMA || kind == Kind.COLON || (!isKey && !isValue)) {
            // Such as `=` for a colon or `;` for a comma.
            if (candidate.expected() == Expected.COLON) {
                keep(candidate.edit(TokenEdit.Kind.REPLACE, at).then(in, Expected.VALUE, 2));
            } else if (candidate.takesComma()) {
                keep(candidate.edit(TokenEdit.Kind.REPLACE, at).then(in, Expected.ENTRY, 2));
            }
        }
    }

    private Candidate open(Candidate candidate, boolean object, boolean written) {
        Bracket in = candidate.in();
        boolean afterKey = in != null && in.object();
        int indent = layout.indent(at);
        int extraPenalty = written ? asValue(candidate) : 0;
        if (!written && afterKey) {
            indent = layout.indent(at - 1);
            extraPenalty += layout.kind(at).opens() && !layout.startsLine(at) ? 2 : 0;
        } else if (!written) {
            indent = Layout.UNKNOWN;
        }
        // No manifest has an array directly in an array.
        extraPenalty += !object && in != null && !afterKey ? 4 : 0;
        Bracket opened = new Bracket(in, object, at, written, indent, in == null ? 1 : in.depth() + 1);
        return candidate.then(opened, Expected.ENTRY, extraPenalty);
    }

    private int asValue(Candidate candidate) {
        Bracket in = candidate.in();
        if (in == null) {
            return 0;
        } else if (in.object()) {
            return layout.startsLine(at) ? 2 : 0;
        }
        return layout.asEntry(at, in);
    }

    private void delete(Candidate candidate) {
        Kind kind = layout.kind(at);
        Bracket in = candidate.in();
        if (candidate.expected() == Expected.NOTHING) {
            return;
        } else if (in == null && candidate.expected() == Expected.SEPARATOR && isClearlyOver()) {
            keep(candidate.edit(TokenEdit.Kind.DELETE_REST, at).then(null, Expected.NOTHING, 0));
            return;
        }
        boolean takesItsComma = kind.closes() && candidate.expected() == Expected.ENTRY;
        int extraPenalty = kind.isScalar() && (isKey || isValue) ? 5 : kind == layout.kind(at - 1) ? 1 : 2;
        keep(candidate
                .edit(TokenEdit.Kind.DELETE, at)
                .then(in, takesItsComma ? Expected.ENTRY_OR_SEPARATOR : candidate.expected(), extraPenalty));
    }

    /** Whether the top-level value was meant to end before this token, as opposed to being closed too early. */
    private boolean isClearlyOver() {
        if (!layout.kind(at - 1).closes()) {
            return at == 1 && layout.kind(at).isScalar();
        }
        boolean secondDocument = layout.kind(at) == layout.kind(0) && layout.indent(at) == layout.indent(0);
        return secondDocument || isOutermostCloser(at - 1);
    }

    private boolean isOutermostCloser(int index) {
        return layout.kind(index).closes() && layout.startsLine(index) && layout.indent(index) == 0;
    }

    private void finish(Candidate candidate) {
        Bracket in = candidate.in();
        if (in == null) {
            boolean empty = candidate.expected() == Expected.VALUE;
            keep((empty ? candidate.edit(TokenEdit.Kind.FINISH, at) : candidate).then(null, Expected.NOTHING, 0));
            return;
        }
        // A truncated text counts as one mistake, however many brackets are still open.
        int more = isOutermostCloser(at - 1) ? in.depth() - 1 : 0;
        Candidate finished = candidate.edit(TokenEdit.Kind.FINISH, at);
        keep(new Candidate(
                null,
                Expected.NOTHING,
                finished.edits() + more,
                finished.penalty() + (in.written() ? 0 : 4),
                finished.last(),
                finished.ambiguities()));
    }

    /** Adds a candidate for the next token. Of two candidates in the same parser state, only the better is kept. */
    private void keep(Candidate candidate) {
        if (candidate.edits() > budget) {
            return;
        }
        for (int i = 0; i < next.size(); i++) {
            Candidate other = next.get(i);
            if (other.expected() == candidate.expected() && Bracket.same(other.in(), candidate.in())) {
                next.set(
                        i,
                        BEST_FIRST.compare(candidate, other) < 0 ? merge(candidate, other) : merge(other, candidate));
                return;
            }
        }
        next.add(candidate);
    }

    @SuppressWarnings("ReferenceEquality")
    private Candidate merge(Candidate winner, Candidate loser) {
        if (winner.edits() < loser.edits() || loser.penalty() - winner.penalty() >= CLEAR_LEAD) {
            return winner;
        }
        int from = at;
        for (TokenEdit a = winner.last(), b = loser.last(); a != b && a != null && b != null; ) {
            from = Math.min(from, Math.min(a.token(), b.token()));
            a = a.earlier();
            b = b.earlier();
        }
        return new Candidate(
                winner.in(),
                winner.expected(),
                winner.edits(),
                winner.penalty(),
                winner.last(),
                new Ambiguity(from, at, winner.ambiguities()));
    }

    private static boolean isFull(@Nullable Bracket in) {
        return in != null && in.depth() >= Limits.NESTING;
    }

    private Result resultOf(Candidate candidate) {
        List<TokenEdit> edits = new ArrayList<>();
        for (TokenEdit edit = candidate.last(); edit != null; edit = edit.earlier()) {
            edits.add(edit);
        }
        Collections.reverse(edits);
        return new Result(edits, candidate.ambiguities(), at);
    }
}
