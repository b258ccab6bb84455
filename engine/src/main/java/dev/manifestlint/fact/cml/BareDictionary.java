package dev.manifestlint.fact.cml;

import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.fact.schema.MalformedValue;

/** A source or target that names one of the manifest's own dictionaries, but without {@code self/}. */
public record BareDictionary(MalformedValue written) {
    public String meant() {
        return "self/" + written.value();
    }

    /** The text from which stored baselines took the subjects of this finding, when it was reported as any other. */
    public String generalWording() {
        return Messages.format("`{}`: {}", written.value(), written.problem());
    }
}
