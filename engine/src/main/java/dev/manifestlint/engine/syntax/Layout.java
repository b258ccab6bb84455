package dev.manifestlint.engine.syntax;

import dev.manifestlint.engine.syntax.Token.Kind;
import java.util.List;

/** The tokens that the grammar sees, and how oddly each would be laid out in a given role. Zero is not odd at all. */
final class Layout {
    /** The indentation of a bracket whose line is not known. */
    static final int UNKNOWN = -1;

    private final List<Token> tokens;
    private final int[] lines;
    private final int[] indents;
    private int step;

    Layout(List<Token> tokens) {
        this.tokens = tokens;
        this.lines = new int[tokens.size()];
        this.indents = new int[tokens.size()];
        for (int i = 0; i < lines.length; i++) {
            lines[i] = token(i).span().line();
            indents[i] = startsLine(i) ? token(i).span().column() - 1 : indents[i - 1];
            if (step <= 0) {
                step = indents[i] - indents[0];
            }
        }
    }

    int size() {
        return lines.length;
    }

    Token token(int index) {
        return tokens.get(index);
    }

    /** Beyond either end there is only space. */
    Kind kind(int index) {
        return index < 0 || index >= size() ? Kind.SPACE : token(index).kind();
    }

    /** The indentation of a token's line. */
    int indent(int index) {
        return indents[index];
    }

    boolean startsLine(int index) {
        return index == 0 || index >= size() || lines[index] != lines[index - 1];
    }

    /** As the start of a member or item. */
    int asEntry(int index, Bracket in) {
        if (!startsLine(index) || in.indent() == UNKNOWN) {
            return 0;
        } else if (indents[index] <= in.indent()) {
            return 3;
        }
        return indents[index] == in.indent() + step ? 0 : 2;
    }

    /** As the bracket that closes another. */
    int asCloser(int index, Bracket of) {
        if (of.indent() == UNKNOWN) {
            return 0;
        } else if (startsLine(index)) {
            return (indents[index] == of.indent() ? 0 : 3) + (opensBlock(of) ? 0 : 1);
        }
        return opensBlock(of) ? 2 : 0;
    }

    /** As what follows a lost closing bracket. */
    int afterMissingCloser(int index, Bracket of) {
        if (of.token() == index - 1 && kind(index) == kind(of.token()) && !startsLine(index)) {
            // More likely a bracket typed twice.
            return 4;
        } else if (opensBlock(of)) {
            return startsLine(index) && indents[index] <= Math.max(of.indent(), 0) ? 0 : 2;
        }
        return lines[Math.max(index - 1, 0)] == lines[of.token()] ? 0 : 1;
    }

    private boolean opensBlock(Bracket bracket) {
        return startsLine(bracket.written() ? bracket.token() + 1 : bracket.token());
    }
}
