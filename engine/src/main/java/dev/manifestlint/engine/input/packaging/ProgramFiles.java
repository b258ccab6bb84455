package dev.manifestlint.engine.input.packaging;

import dev.manifestlint.engine.platform.Runners;
import dev.manifestlint.engine.project.RuleSet;
import dev.manifestlint.engine.project.Unit;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.fact.cml.Setting;
import dev.manifestlint.fact.cml.Use;
import dev.manifestlint.fact.cmx.Property;
import dev.manifestlint.fact.packaging.PackageListing;
import dev.manifestlint.fact.packaging.ProgramFile;
import java.util.ArrayList;
import java.util.List;

/** The files that a component's program needs from its package. */
public final class ProgramFiles {
    private ProgramFiles() {}

    /** A unit that sets those of a CML or CMX manifest's facts against a package; none for a fragment. */
    public static List<Unit> against(PackageListing listing, Manifest manifest, List<Object> facts) {
        if (manifest.fragment()) {
            return List.of();
        }

        List<Object> needed =
                new ArrayList<>(List.of(new PackageListing(manifest, listing.path(), listing.destinations())));
        needed.addAll(namedIn(manifest, facts));
        return List.of(new Unit(RuleSet.PACKAGING, manifest.file(), needed));
    }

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
