package dev.manifestlint.fact.packaging;

import dev.manifestlint.engine.platform.Runners;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.fact.cml.Setting;
import dev.manifestlint.fact.cml.Use;
import dev.manifestlint.fact.cmx.Property;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.List;

/** A file that a component's {@code program} names under {@code key}; {@code runner} is empty if it is not known. */
public record ProgramFile(Manifest manifest, String key, String path, Span span, String runner) {
    /** Those that the facts of a CML or CMX manifest name. */
    public static List<ProgramFile> namedIn(Manifest manifest, List<Object> facts) {
        String runner = runnerIn(facts);
        List<ProgramFile> needed = new ArrayList<>();
        for (Object fact : facts) {
            if (fact instanceof Setting setting
                    && setting.block().equals("program")
                    && Runners.namesFile(setting.key())
                    && !setting.text().isEmpty()) {
                needed.add(new ProgramFile(manifest, setting.key(), setting.text(), setting.span(), runner));
            } else if (fact instanceof Property property
                    && property.key().equals("program.binary")
                    && !property.text().isEmpty()) {
                needed.add(new ProgramFile(manifest, "binary", property.text(), property.span(), runner));
            }
        }
        return needed;
    }

    private static String runnerIn(List<Object> facts) {
        for (Object fact : facts) {
            if (fact instanceof Setting setting
                    && setting.block().equals("program")
                    && setting.key().equals("runner")) {
                return setting.text();
            } else if (fact instanceof Use use && use.type() == CapabilityType.RUNNER) {
                return use.name();
            } else if (fact instanceof Property property && property.key().equals("runner")) {
                return property.text();
            }
        }
        return "";
    }
}
