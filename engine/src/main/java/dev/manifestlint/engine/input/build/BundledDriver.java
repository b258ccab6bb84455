package dev.manifestlint.engine.input.build;

import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.SourceRoot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A driver that a product bundle lists.
 *
 * @param set the part of the product that its package is in, such as {@code bootfs}; empty if that is computed
 * @param label its package, or a wrapper whose label ends like the package's
 * @param component the name that it is installed under
 * @param root the folder that labels start at
 */
record BundledDriver(String set, String label, String component, Path root) {
    private static final Pattern INSTALLED = Pattern.compile("meta/(.+)\\.cm");

    static List<BundledDriver> in(Project project, BuildTarget bundle) {
        List<BundledDriver> drivers = new ArrayList<>(0);
        for (Value driver : bundle.call.get("drivers").each()) {
            String label = driver.text("package_target", null);
            String set = Objects.requireNonNullElse(driver.text("set", null), "");
            for (Value component : driver.get("driver_components").each()) {
                Matcher name = INSTALLED.matcher(String.valueOf(component.text()));
                if (label != null && name.matches()) {
                    drivers.add(new BundledDriver(
                            set, label, name.group(1), project.settings().sourceRoot()));
                }
            }
        }
        return drivers;
    }

    boolean isIn(BuildTarget holder) {
        String folder = "/" + SourceRoot.relative(root, holder.file.folder);
        return label.endsWith(folder + ":" + holder.call.name()) || label.endsWith(folder);
    }
}
