package dev.manifestlint.engine.schema;

import dev.manifestlint.engine.syntax.Node;

/** A shape with advice of its own, for a key where later rules refuse some of the values that the shape allows. */
public record AdvisedShape(Shape shape, String advice) implements Shape {
    @Override
    public String expected() {
        return shape.expected();
    }

    @Override
    public Node check(Node value, String subject, ShapeCheck check) {
        return shape.check(value, subject, check);
    }
}
