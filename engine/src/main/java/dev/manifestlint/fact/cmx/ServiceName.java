package dev.manifestlint.fact.cmx;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;

/** A service that a sandbox or a test's facet names. */
public record ServiceName(Manifest manifest, String name, Span span) {
    /** Whether it has a character that only separates names. */
    public boolean garbled() {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c == ',' || c == ';' || Character.isSpaceChar(c) || Character.isISOControl(c)) {
                return true;
            }
        }
        return false;
    }
}
