package dev.manifestlint.fact.route;

import dev.manifestlint.fact.Derived;
import dev.manifestlint.fact.Manifest;

/** Marks a route from a shard with {@link TwoEditions} whose parent offers what the other edition needs. */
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
