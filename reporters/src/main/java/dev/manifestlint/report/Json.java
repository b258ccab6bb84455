package dev.manifestlint.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.Writer;
import java.util.Collection;

/** How every JSON report is written: indented, safe to print, and the same on every platform. */
public final class Json {
    /** Writes one JSON value. */
    public interface Body {
        void writeTo(JsonGenerator json) throws IOException;
    }

    private Json() {}

    public static void write(Writer out, Body body) throws IOException {
        try (JsonGenerator json = new JsonFactory().createGenerator(new EscapingJsonWriter(out))) {
            DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
            Separators separators = Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                    .withArrayEmptySeparator("")
                    .withObjectEmptySeparator("");
            json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
                    .setPrettyPrinter(new DefaultPrettyPrinter(separators)
                            .withObjectIndenter(indenter)
                            .withArrayIndenter(indenter));
            body.writeTo(json);
            json.writeRaw('\n');
        }
    }

    public static void writeStrings(JsonGenerator json, String field, Collection<String> strings) throws IOException {
        json.writeArrayFieldStart(field);
        for (String string : strings) {
            json.writeString(string);
        }
        json.writeEndArray();
    }
}
