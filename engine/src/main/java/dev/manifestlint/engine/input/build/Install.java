package dev.manifestlint.engine.input.build;

import dev.manifestlint.engine.platform.BuildTemplate.Kind;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * One manifest that a target installs.
 *
 * @param name as in {@code meta/NAME.cm}; null if it is computed
 * @param manifest null if it is generated, or its path is computed
 */
record Install(
        BuildTarget target, @Nullable String name, @Nullable Path manifest) {
    Kind kind() {
        return target.call.kind();
    }
}
