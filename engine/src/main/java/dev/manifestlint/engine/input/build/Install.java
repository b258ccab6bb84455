package dev.manifestlint.engine.input.build;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A target's installing of one manifest.
 *
 * @param name as in {@code meta/NAME.cm}; null if it is computed
 * @param manifest null if it is generated, or its path is computed
 */
record Install(
        BuildTarget target, @Nullable String name, @Nullable Path manifest) {
    Template template() {
        return target.call.template();
    }
}
