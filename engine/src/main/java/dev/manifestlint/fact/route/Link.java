package dev.manifestlint.fact.route;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Child;

/**
 * A child whose manifest is in the project. There is one for each declaration, however often the parent is instantiated.
 *
 * @param target the child as an offer's target
 * @param certain false if the manifest is only the nearest of several with that name
 */
public record Link(Manifest parent, Child declaration, Manifest child, boolean certain, String target) {
    public Link(Manifest parent, Child declaration, Manifest child, boolean certain) {
        this(parent, declaration, child, certain, "#" + declaration.name());
    }

    public String name() {
        return declaration.name();
    }
}
