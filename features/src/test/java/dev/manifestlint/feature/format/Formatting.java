package dev.manifestlint.feature.format;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.vfs.SourceLoader;
import dev.manifestlint.source.Format;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Formats text as a file of some kind. */
final class Formatting {
    private Formatting() {}

    static Document parse(String text) {
        return Document.parse(SourceLoader.decode(Path.of("a.cml"), "a.cml", text.getBytes(StandardCharsets.UTF_8)));
    }

    static String cml(String text) {
        return cml(text, Dialect.ANY);
    }

    static String cml(String text, Dialect dialect) {
        return ManifestFormatter.format(parse(text), Format.CML, dialect).text();
    }

    static Formatted cmx(String text) {
        return ManifestFormatter.format(parse(text), Format.CMX, Dialect.ANY);
    }
}
