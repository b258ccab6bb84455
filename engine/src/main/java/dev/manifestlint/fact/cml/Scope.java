package dev.manifestlint.fact.cml;

import dev.manifestlint.fact.Manifest;

/** One item of an event stream's {@code scope}. */
public record Scope(Manifest manifest, Entry entry, Reference reference) {
    /** Whether it is simply dropped if it is not declared. */
    public boolean mayBeAbsent() {
        return entry.text("target_availability").equals("unknown") || entry.isInvalid("target_availability");
    }

    public String name() {
        return reference.name();
    }
}
