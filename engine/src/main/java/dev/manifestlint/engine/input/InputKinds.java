package dev.manifestlint.engine.input;

import dev.manifestlint.engine.input.build.BuildKind;
import dev.manifestlint.engine.input.cml.CmlKind;
import dev.manifestlint.engine.input.cmx.CmxKind;
import dev.manifestlint.engine.input.demands.DemandsKind;
import dev.manifestlint.engine.input.fidl.FidlKind;
import dev.manifestlint.engine.input.index.IndexKind;
import dev.manifestlint.engine.input.needs.NeedsKind;
import dev.manifestlint.engine.input.packaging.PackagingKind;
import dev.manifestlint.engine.input.policy.PolicyKind;
import dev.manifestlint.engine.input.routes.RoutesKind;
import dev.manifestlint.engine.input.values.ValuesKind;
import dev.manifestlint.engine.input.zzup.ZzupKind;
import dev.manifestlint.engine.project.InputKind;
import dev.manifestlint.engine.project.LayoutKind;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Every kind of input. A new kind needs its own package, its rules, and a line here. */
public final class InputKinds {
    /** Their jobs are read in this order, so those with the slowest rules come first. */
    public static final List<InputKind> ALL = List.of(
            new PackagingKind(),
            new CmxKind(),
            new CmlKind(),
            new FidlKind(),
            new RoutesKind(),
            new BuildKind(),
            new ValuesKind(),
            new DemandsKind(),
            new NeedsKind(),
            new PolicyKind(),
            new IndexKind(),
            new ZzupKind(),
            new LayoutKind());

    private InputKinds() {}

    /** Whether any kind reads a file of this name. */
    public static boolean isInput(Path file) {
        return ALL.stream().anyMatch(kind -> kind.reads(file));
    }

    /** The names of all the files that are read, such as {@code *.cml} and {@code BUILD.gn}. */
    public static List<String> globs() {
        List<String> globs = new ArrayList<>();
        for (InputKind kind : ALL) {
            kind.formats().forEach(format -> globs.addAll(format.globs()));
            kind.otherFiles().forEach(pattern -> globs.add(pattern.glob()));
        }
        return globs;
    }
}
