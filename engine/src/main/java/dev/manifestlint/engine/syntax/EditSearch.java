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
 * Finds the fewest edits that make a text parse, and among those the ones that best fit its layout. A lost bracket
 * shows long after its place, so rival readings advance side by side; keeping only a few makes the search linear.
 */
final class EditSearch {
    static final int MOST_EDITS = 25;

    private static final int MOST_READINGS = 32;
    /** How many edits a reading may be behind the best. */
    private static final int SLACK = 2;
    /** The lead in layout that settles which of two readings was meant. */
    private static final int CLEAR_LEAD = 2;

    private static final Comparator<Reading> BEST_FIRST =
            Comparator.comparingInt(Reading::edits).thenComparingInt(Reading::oddness);

    /** Tokens, {@code to} excluded, that another reading fits about as well. */
    record Doubt(int from, int to, @Nullable Doubt earlier) {}

    /** The edits in order, for the first {@code read} tokens. */
    record Result(List<TokenEdit> edits, @Nullable Doubt doubts, int read) {}

    private record Reading(
            @Nullable Bracket in,
            Expected expected,
            int edits,
            int oddness,
            @Nullable TokenEdit last,
            @Nullable Doubt doubts) {
        Reading then(@Nullable Bracket bracket, Expected next, int odd) {
            return new Reading(bracket, next, edits, oddness + odd, last, doubts);
        }

        Reading edit(TokenEdit.Kind kind, int token) {
            return new Reading(
                    in, expected, edits + 1, oddness, new TokenEdit(kind, token, expected, in, last), doubts);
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
    private List<Reading> next = new ArrayList<>();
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
        List<Reading> readings = List.of(new Reading(null, Expected.VALUE, 0, 0, null, null));
        for (; at < layout.size(); at++) {
            Reading best = readings.get(0);
            if (best.edits() >= MOST_EDITS || (layout.kind(at).opens() && isFull(best.in()))) {
                return resultOf(best);
            }
            budget = best.edits() + SLACK;
            classify(layout.token(at));
            next = new ArrayList<>();
            for (Reading reading : readings) {
                advance(reading);
                delete(reading);
            }
            next.sort(BEST_FIRST);
            readings = next.subList(0, Math.min(next.size(), MOST_READINGS));
        }
        if (!whole) {
            return resultOf(readings.get(0));
        }
        next = new ArrayList<>();
        budget = Integer.MAX_VALUE;
        readings.forEach(this::finish);
        return resultOf(next.get(0));
    }

    private void classify(Token token) {
        boolean word = token.kind() == Kind.WORD;
        isKey = !word || Json5Tokens.identifier(token.text()) != null;
        isValue = !word || Json5Tokens.isLiteral(token.text());
    }

    /** Takes the token as it comes, and after each thing that could be missing before it. */
    private void advance(Reading reading) {
        take(reading);
        if (reading.edits() >= budget) {
            return;
        }
        Bracket in = reading.in();
        Expected expected = reading.expected();
        if (in != null && expected == Expected.SEPARATOR) {
            advance(reading.edit(TokenEdit.Kind.ADD_COMMA, at).then(in, Expected.ENTRY, 0));
        } else if (expected == Expected.COLON) {
            advance(reading.edit(TokenEdit.Kind.ADD_COLON, at).then(in, Expected.VALUE, 0));
        }
        if (in != null && (expected == Expected.COLON || expected == Expected.VALUE)) {
            advance(reading.edit(TokenEdit.Kind.ADD_VALUE, at).then(in, Expected.ENTRY_OR_SEPARATOR, 2));
        }
        if (in != null && reading.takesCloser() && in.written()) {
            advance(reading.edit(TokenEdit.Kind.ADD_CLOSER, at)
                    .then(in.outer(), Expected.ENTRY_OR_SEPARATOR, layout.afterLostCloser(at, in)));
        }
        if (reading.takesValue() && !isFull(in)) {
            advance(open(reading.edit(TokenEdit.Kind.ADD_OBJECT, at), true, false));
            advance(open(reading.edit(TokenEdit.Kind.ADD_ARRAY, at), false, false));
        }
    }

    private void take(Reading reading) {
        Bracket in = reading.in();
        Kind kind = layout.kind(at);
        if (reading.expected() == Expected.NOTHING) {
            keep(reading);
        } else if (kind.opens() && reading.takesValue() && !isFull(in)) {
            keep(open(reading, kind == Kind.OPEN_OBJECT, true));
            Reading turned = open(reading.edit(TokenEdit.Kind.TURN, at), kind != Kind.OPEN_OBJECT, true);
            keep(turned.then(turned.in(), Expected.ENTRY, 1));
        } else if (kind.closes() && in != null && reading.takesCloser()) {
            boolean matches = in.object() == (kind == Kind.CLOSE_OBJECT);
            keep((matches ? reading : reading.edit(TokenEdit.Kind.REPLACE, at))
                    .then(in.outer(), Expected.SEPARATOR, layout.asCloser(at, in)));
        } else if (kind == Kind.COMMA && reading.takesComma()) {
            keep(reading.then(in, Expected.ENTRY, 0));
        } else if (kind == Kind.COLON && reading.expected() == Expected.COLON) {
            keep(reading.then(in, Expected.VALUE, 0));
        } else if (kind.isScalar() && in != null && in.object() && reading.takesEntry()) {
            keep((isKey ? reading : reading.edit(TokenEdit.Kind.QUOTE, at))
                    .then(in, Expected.COLON, layout.asEntry(at, in)));
        } else if (kind.isScalar() && reading.takesValue()) {
            keep((isValue ? reading : reading.edit(TokenEdit.Kind.QUOTE, at))
                    .then(in, Expected.SEPARATOR, asValue(reading)));
        } else if (kind == Kind.COMMA || kind == Kind.COLON || (!isKey && !isValue)) {
            // Such as `=` for a colon or `;` for a comma.
            if (reading.expected() == Expected.COLON) {
                keep(reading.edit(TokenEdit.Kind.REPLACE, at).then(in, Expected.VALUE, 2));
            } else if (reading.takesComma()) {
                keep(reading.edit(TokenEdit.Kind.REPLACE, at).then(in, Expected.ENTRY, 2));
            }
        }
    }

    private Reading open(Reading reading, boolean object, boolean written) {
        Bracket in = reading.in();
        boolean afterKey = in != null && in.object();
        int indent = layout.indent(at);
        int odd = written ? asValue(reading) : 0;
        if (!written && afterKey) {
            indent = layout.indent(at - 1);
            odd += layout.kind(at).opens() && !layout.startsLine(at) ? 2 : 0;
        } else if (!written) {
            indent = Layout.UNKNOWN;
        }
        // No manifest has an array directly in an array.
        odd += !object && in != null && !afterKey ? 4 : 0;
        Bracket opened = new Bracket(in, object, at, written, indent, in == null ? 1 : in.depth() + 1);
        return reading.then(opened, Expected.ENTRY, odd);
    }

    private int asValue(Reading reading) {
        Bracket in = reading.in();
        if (in == null) {
            return 0;
        } else if (in.object()) {
            return layout.startsLine(at) ? 2 : 0;
        }
        return layout.asEntry(at, in);
    }

    private void delete(Reading reading) {
        Kind kind = layout.kind(at);
        Bracket in = reading.in();
        if (reading.expected() == Expected.NOTHING) {
            return;
        } else if (in == null && reading.expected() == Expected.SEPARATOR && isClearlyOver()) {
            keep(reading.edit(TokenEdit.Kind.DELETE_REST, at).then(null, Expected.NOTHING, 0));
            return;
        }
        boolean takesItsComma = kind.closes() && reading.expected() == Expected.ENTRY;
        int odd = kind.isScalar() && (isKey || isValue) ? 5 : kind == layout.kind(at - 1) ? 1 : 2;
        keep(reading.edit(TokenEdit.Kind.DELETE, at)
                .then(in, takesItsComma ? Expected.ENTRY_OR_SEPARATOR : reading.expected(), odd));
    }

    /** Whether the top value was meant to end before this token, and did not just close too early. */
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

    private void finish(Reading reading) {
        Bracket in = reading.in();
        if (in == null) {
            boolean empty = reading.expected() == Expected.VALUE;
            keep((empty ? reading.edit(TokenEdit.Kind.FINISH, at) : reading).then(null, Expected.NOTHING, 0));
            return;
        }
        // A text that was cut short is one mistake, however much is open.
        int more = isOutermostCloser(at - 1) ? in.depth() - 1 : 0;
        Reading finished = reading.edit(TokenEdit.Kind.FINISH, at);
        keep(new Reading(
                null,
                Expected.NOTHING,
                finished.edits() + more,
                finished.oddness() + (in.written() ? 0 : 4),
                finished.last(),
                finished.doubts()));
    }

    /** Of two readings that have come to the same state, only the better can win. */
    private void keep(Reading reading) {
        if (reading.edits() > budget) {
            return;
        }
        for (int i = 0; i < next.size(); i++) {
            Reading rival = next.get(i);
            if (rival.expected() == reading.expected() && Bracket.same(rival.in(), reading.in())) {
                next.set(i, BEST_FIRST.compare(reading, rival) < 0 ? beat(reading, rival) : beat(rival, reading));
                return;
            }
        }
        next.add(reading);
    }

    @SuppressWarnings("ReferenceEquality")
    private Reading beat(Reading winner, Reading loser) {
        if (winner.edits() < loser.edits() || loser.oddness() - winner.oddness() >= CLEAR_LEAD) {
            return winner;
        }
        int from = at;
        for (TokenEdit a = winner.last(), b = loser.last(); a != b && a != null && b != null; ) {
            from = Math.min(from, Math.min(a.token(), b.token()));
            a = a.earlier();
            b = b.earlier();
        }
        return new Reading(
                winner.in(),
                winner.expected(),
                winner.edits(),
                winner.oddness(),
                winner.last(),
                new Doubt(from, at, winner.doubts()));
    }

    private static boolean isFull(@Nullable Bracket in) {
        return in != null && in.depth() >= Limits.NESTING;
    }

    private Result resultOf(Reading reading) {
        List<TokenEdit> edits = new ArrayList<>();
        for (TokenEdit edit = reading.last(); edit != null; edit = edit.earlier()) {
            edits.add(edit);
        }
        Collections.reverse(edits);
        return new Result(edits, reading.doubts(), at);
    }
}
