package dev.manifestlint.feature.format;

import dev.manifestlint.finding.Place;
import dev.manifestlint.source.SourceFile;
import org.jspecify.annotations.Nullable;

/**
 * The result of formatting a file.
 *
 * @param text the new text, without any byte-order mark; the original text if there is an obstacle
 * @param obstacle where and why the file could not be formatted, as a phrase such as "it has a syntax error"
 */
public record Formatted(
        SourceFile file, String text, @Nullable Place obstacle) {
    public boolean changed() {
        return !text.equals(file.text());
    }
}
