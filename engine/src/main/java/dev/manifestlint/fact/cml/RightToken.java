package dev.manifestlint.fact.cml;

import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.finding.Edit;
import dev.manifestlint.finding.Fix;
import dev.manifestlint.finding.Spelling;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One item of a {@code rights} list.
 *
 * @param rights what it stands for; none if it is not a known token
 */
public record RightToken(
        Manifest manifest, Entry entry, CapabilityType type, String text, Span span, int order, Rights rights) {
    public boolean known() {
        return rights.bits() != 0;
    }

    /** The token that was probably meant, or null. */
    public @Nullable String nearToken() {
        String lower = text.toLowerCase(Locale.ROOT);
        return switch (lower) {
            case "r", "read", "ro" -> "r*";
            case "w", "write" -> "w*";
            case "x", "exec" -> "x*";
            case "rw", "wr*", "rwx*" -> "rw*";
            case "rx", "xr*" -> "rx*";
            default -> Rights.ALIASES.contains(lower) ? lower : Spelling.nearest(text, Rights.SINGLE);
        };
    }

    /** Rewrites this token and an earlier one that overlaps it, so that they grant the same without overlapping. */
    public Fix mergeInto(RightToken earlier) {
        if (earlier.rights.containsAll(rights) || rights.containsAll(earlier.rights)) {
            RightToken spare = earlier.rights.containsAll(rights) ? this : earlier;
            return Fix.remove(spare.span, "Remove `" + spare.text + "`");
        }
        List<String> merged = earlier.rights.plus(rights).tokens();
        List<Edit> edits =
                new ArrayList<>(Fix.respell(earlier.span, merged.get(0)).edits());
        edits.addAll((merged.size() > 1 ? Fix.respell(span, merged.get(1)) : Fix.remove(span, "")).edits());
        return new Fix("Write " + Messages.allOf(merged), edits, /* safe= */ true);
    }
}
