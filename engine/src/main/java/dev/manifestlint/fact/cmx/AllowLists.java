package dev.manifestlint.fact.cmx;

import dev.manifestlint.engine.platform.Row;
import dev.manifestlint.engine.platform.Table;
import org.jspecify.annotations.Nullable;

/** The requests that Fuchsia's security policy grants only to listed components. */
final class AllowLists {
    private AllowLists() {}

    static @Nullable String governing(SandboxRequest request) {
        Feature feature = request.feature();
        if (feature != null) {
            return feature.allowListed() ? feature.name().replace('-', '_') : null;
        }
        Row row = Table.ALLOW_LISTS.row(request.kind().key() + " " + request.value());
        return row == null ? null : row.text("list");
    }
}
