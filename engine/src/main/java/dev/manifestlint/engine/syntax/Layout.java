package dev.manifestlint.engine.syntax;

import dev.manifestlint.engine.syntax.Token.Kind;
import java.util.List;

/**
 * The tokens of a text, without white space and comments, and their indentation. It gives a penalty for how badly a
 * token's position fits a role in the grammar. Zero is a perfect fit.
 */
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

    /** The kind of the token at an index, or {@code SPACE} if the index is out of range. */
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

    /** The penalty for reading a token as the start of a member or item. */
    int asEntry(int index, Bracket in) {
        if (!startsLine(index) || in.indent() == UNKNOWN) {
            return 0;
        } else if (indents[index] <= in.indent()) {
            return 3;
        }
        return indents[index] == in.indent() + step ? 0 : 2;
    }

    /** The penalty for reading a token as the bracket that closes {@code of}. */
    int asCloser(int index, Bracket of) {
        if (of.indent() == UNKNOWN) {
            return 0;
        } else if (startsLine(index)) {
            return (indents[index] == of.indent() ? 0 : 3) + (opensBlock(of) ? 0 : 1);
        }
        return opensBlock(of) ? 2 : 0;
    }

    /** The penalty for assuming that the bracket that closes {@code of} is missing just before a token. */
    int afterMissingCloser(int index, Bracket of) {
        if (of.token() == index - 1 && kind(index) == kind(of.token()) && !startsLine(index)) {
            // It is more likely that the opening bracket was typed twice.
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
