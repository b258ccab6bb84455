package dev.manifestlint.engine.review;

import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.source.Span;
import java.util.LinkedHashMap;
import java.util.Map;

/** What each suppression comment of a file covers, for those who move text and must not change that. */
public final class SuppressionScopes {
    private SuppressionScopes() {}

    /** From each comment to the stretch in which the findings that it silences start, in the file's order. */
    public static Map<Span, Span> in(Document document) {
        Map<Span, Span> scopes = new LinkedHashMap<>();
        if (Directives.mayBeIn(document.file())) {
            Directives.in(document).valid().forEach(directive -> scopes.put(directive.comment(), directive.scope()));
        }
        return scopes;
    }
}
