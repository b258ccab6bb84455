package dev.manifestlint.fact.route;

import dev.manifestlint.fact.Derived;

/** A route from a driver or test that the project's own declaration of one of its collections serves, or may serve. */
public record OfferedToCollection(Need need, Link link) implements Derived {
    public String collection() {
        return link.name();
    }
}
