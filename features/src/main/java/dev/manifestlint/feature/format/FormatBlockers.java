package dev.manifestlint.feature.format;

import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.syntax.StrictJson;
import dev.manifestlint.fact.input.ExceededLimit;
import dev.manifestlint.fact.input.NotStrictJson;
import dev.manifestlint.fact.input.SyntaxError;
import dev.manifestlint.fact.input.UnreadableFile;
import dev.manifestlint.finding.Place;
import org.jspecify.annotations.Nullable;

/** Finds the reason why a file cannot be formatted or merged. */
final class FormatBlockers {
    private FormatBlockers() {}

    /** The first reason, as a phrase about the file; null if there is none. {@code strict} refuses JSON5. */
    static @Nullable Place in(Document document, boolean strict) {
        for (Object problem : strict ? StrictJson.problemsOf(document, false) : document.problems()) {
            if (problem instanceof SyntaxError error) {
                return new Place(error.span(), "it has a syntax error");
            } else if (problem instanceof UnreadableFile unreadable) {
                return new Place(unreadable.span(), "it cannot be read: " + unreadable.cause());
            } else if (problem instanceof ExceededLimit limit) {
                return new Place(limit.span(), limit.what());
            } else if (problem instanceof NotStrictJson extension) {
                return new Place(extension.span(), "it has " + extension.what() + ", which is not strict JSON");
            }
        }
        return document.whole() ? null : new Place(document.opening(), "it has a syntax error");
    }
}
