package dev.manifestlint.fact.route;

import dev.manifestlint.fact.Derived;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.CapabilityType;

/** A route about to enter the child that its source names. */
public record ChildSource(Need need, Link link) implements Derived {
    public Manifest parent() {
        return link.parent();
    }

    public Manifest child() {
        return link.child();
    }

    public String name() {
        return need.name();
    }

    public CapabilityType type() {
        return need.type();
    }
}
