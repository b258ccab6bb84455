package dev.manifestlint.fact.route;

import dev.manifestlint.fact.Derived;
import dev.manifestlint.fact.Manifest;

/** A route of a shard with two editions, at a parent that would serve the other edition. */
public record ServedOtherwise(Need need, Link link) implements Derived {
    public Manifest parent() {
        return link.parent();
    }

    public String target() {
        return link.target();
    }

    public String name() {
        return need.name();
    }
}
