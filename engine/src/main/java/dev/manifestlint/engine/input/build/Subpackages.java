package dev.manifestlint.engine.input.build;

import dev.manifestlint.engine.platform.BuildTemplate.Kind;
import dev.manifestlint.engine.project.Project;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The direct subpackages of a package target, which are the only ones that its components' URLs can name. */
final class Subpackages {
    /** By the name that URLs use, the package's own name; empty if that is not known. */
    private final Map<String, Optional<String>> byName = new TreeMap<>();

    private boolean whole;

    Subpackages(Project project, BuildTarget holder) {
        Value listed = holder.call.get("subpackages");
        Value renamed = holder.call.get("renameable_subpackages");
        whole = listed.whole() && renamed.whole() && holder.call.kind() != Kind.UNKNOWN;
        for (Value label : listed.each()) {
            add(holder.file.resolve(project, label.text()), null);
        }
        for (Value entry : renamed.each()) {
            whole &= entry.text("name", "") != null;
            add(holder.file.resolve(project, entry.text("package", null)), entry.text("name", null));
        }
    }

    private void add(List<BuildTarget> packages, @Nullable String alias) {
        if (alias != null) {
            byName.put(alias, Optional.empty());
        }
        whole &= alias != null || !packages.isEmpty();
        for (BuildTarget subpackage : packages) {
            String own = subpackage.packageName();
            whole &= alias != null || (own != null && subpackage.isPackage() && subpackage.call.kind() != Kind.UNKNOWN);
            if (own != null) {
                byName.put(alias == null ? own : alias, Optional.of(own));
            }
        }
    }

    /** The own name of the subpackage that URLs call so; null if there is none, or it is not known. */
    @Nullable
    String packageCalled(String name) {
        return byName.getOrDefault(name, Optional.empty()).orElse(null);
    }

    boolean isKnownToLack(String name) {
        return whole && !byName.containsKey(name);
    }

    /** By the name that URLs use, the package's own name where that is known, and else the same name. */
    Map<String, String> names() {
        Map<String, String> names = new TreeMap<>();
        byName.forEach((name, own) -> names.put(name, own.orElse(name)));
        return names;
    }
}
