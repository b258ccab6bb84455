package dev.manifestlint.fact.fidl;

import dev.manifestlint.engine.base.Messages;
import org.jspecify.annotations.Nullable;

/**
 * What FIDL says against a protocol or service at some API level.
 *
 * @param since null if the attribute gives no level
 * @param note the advice that the attribute gives; empty if none
 */
public record Deprecation(boolean removed, @Nullable ApiLevel since, String note) {
    /** Completes "The protocol ...", with the note, through to the full stop. */
    public String describe() {
        String state = removed
                ? "was removed at API level " + since
                : since == null ? "is deprecated" : "is deprecated since API level " + since;
        return state + "." + (note.isEmpty() ? "" : " Its FIDL says: " + advice());
    }

    /** The note as a sentence. It has no backquotes, which would make it part of a finding's identity. */
    public String advice() {
        String plain =
                Messages.shorten(note.replace('`', '\'').replaceAll("\\s+", " ").strip(), 400);
        return plain.isEmpty() || plain.matches(".*[.!?]") ? plain : plain + ".";
    }
}
