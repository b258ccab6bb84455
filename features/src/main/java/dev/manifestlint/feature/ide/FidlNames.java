package dev.manifestlint.feature.ide;

import dev.manifestlint.engine.input.fidl.Fidl;
import dev.manifestlint.engine.input.fidl.FidlDeclaration;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.fact.fidl.Deprecation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the FIDL protocols and services that a position in a manifest names, or could name. */
final class FidlNames {
    private FidlNames() {}

    /** The declaration of the protocol or service at a cursor, or null. */
    static @Nullable FidlDeclaration declarationAt(Project project, Cursor cursor) {
        return cursor.token() == null || nounAt(cursor).isEmpty() ? null : Fidl.declarationOf(project, cursor.text());
    }

    /** The declarations whose names are valid at a cursor. */
    static List<FidlDeclaration> candidatesAt(Project project, Cursor cursor) {
        String noun = nounAt(cursor);
        List<FidlDeclaration> candidates = new ArrayList<>();
        for (String name : noun.isEmpty() || "framework".equals(cursor.entry().text("from"))
                ? List.<String>of()
                : Fidl.discoverableNames(project)) {
            FidlDeclaration declaration = Fidl.declarationOf(project, name);
            Deprecation deprecation = declaration == null ? null : Fidl.deprecationOf(project, declaration);
            if (declaration != null
                    && nounOf(declaration).equals(noun)
                    && (deprecation == null || !deprecation.removed())) {
                candidates.add(declaration);
            }
        }
        return candidates;
    }

    static String nounOf(FidlDeclaration declaration) {
        return declaration.service() ? "service" : "protocol";
    }

    /** Whether a "protocol" or a "service" is expected at a cursor. Empty if neither is. */
    private static String nounAt(Cursor cursor) {
        return switch (cursor.atKey() || cursor.section().equals("program") ? "" : cursor.key()) {
            case "protocol", "services", "system-services" -> "protocol";
            case "service" -> "service";
            case "as" ->
                cursor.entry().has("protocol") ? "protocol" : cursor.entry().has("service") ? "service" : "";
            default -> "";
        };
    }
}
