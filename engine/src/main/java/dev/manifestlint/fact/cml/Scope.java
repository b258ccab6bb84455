package dev.manifestlint.fact.cml;

import dev.manifestlint.fact.Manifest;

/** One item of an event stream's {@code scope}. */
public record Scope(Manifest manifest, Reference reference) {
    public String name() {
        return reference.name();
    }
}
