package dev.manifestlint.feature.ide;

import dev.manifestlint.source.Format;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Properties;

/** What keys mean, in a sentence or two, from {@code keys.txt}. */
final class KeyMeanings {
    private static final Properties MEANINGS = load();

    private KeyMeanings() {}

    /** The description of a key in the object at a cursor. Empty if there is none. */
    static String of(String key, Cursor cursor, Format format) {
        String prefix = format == Format.CML
                ? "cml."
                : List.of(Format.CMX, Format.SANDBOX, Format.RUNTIME).contains(format) ? "cmx." : "";
        boolean freeForm = cursor.section().equals("facets")
                || cursor.key().equals("filter")
                || (format == Format.CML
                        && (cursor.section().equals("program") || cursor.keys().equals(List.of("config"))));
        String general = freeForm || prefix.isEmpty() ? "" : MEANINGS.getProperty(prefix + key, "");
        return MEANINGS.getProperty(prefix + cursor.key() + "." + key, general);
    }

    private static Properties load() {
        Properties meanings = new Properties();
        try (InputStream in = KeyMeanings.class.getResourceAsStream("keys.txt")) {
            meanings.load(Objects.requireNonNull(in));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return meanings;
    }
}
