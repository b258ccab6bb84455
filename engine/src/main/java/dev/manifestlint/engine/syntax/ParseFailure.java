package dev.manifestlint.engine.syntax;

import dev.manifestlint.fact.input.SyntaxError;
import dev.manifestlint.source.Span;

/** Ends a parse, carrying the fact that says why. */
final class ParseFailure extends Exception {
    private static final long serialVersionUID = 1;

    private final transient Object fact;

    ParseFailure(Object fact) {
        super(null, null, /* enableSuppression= */ false, /* writableStackTrace= */ false);
        this.fact = fact;
    }

    ParseFailure(Span span, String problem, String remedy) {
        this(new SyntaxError(span, problem, remedy));
    }

    Object fact() {
        return fact;
    }
}
