package dev.manifestlint.engine.schema;

import dev.manifestlint.engine.syntax.Node;

/** What a value must look like. */
public interface Shape {
    /** What is expected, as a phrase such as "an array of strings". */
    String expected();

    /** What to write where the value is missing, as a phrase. */
    default String advice() {
        return expected();
    }

    /**
     * Records how a value departs from this shape, and returns a cleaned copy for readers. In the copy, each part that
     * was reported and cannot be used is an {@link InvalidNode}.
     *
     * @param subject how a message refers to the value
     */
    Node check(Node value, String subject, ShapeCheck check);
}
