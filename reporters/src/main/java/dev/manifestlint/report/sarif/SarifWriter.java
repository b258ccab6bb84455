package dev.manifestlint.report.sarif;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import de.jcup.sarif_2_1_0.model.Notification;
import de.jcup.sarif_2_1_0.model.ReportingConfiguration;
import de.jcup.sarif_2_1_0.model.Result;
import de.jcup.sarif_2_1_0.model.Run;
import de.jcup.sarif_2_1_0.model.SarifSchema210;
import dev.manifestlint.report.Json;
import java.io.IOException;
import java.io.Writer;

/** Serialises sarif-java's model, leaving out the defaults and empty lists that it fills every object with. */
final class SarifWriter {
    /** Takes long to build, as Jackson inspects the whole model. */
    static final ObjectWriter WRITER = JsonMapper.builder()
            .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
            .disable(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
            .addMixIn(Run.class, AlwaysWritten.class)
            .addMixIn(Result.class, AlwaysWritten.class)
            .addMixIn(ReportingConfiguration.class, AlwaysWritten.class)
            .addMixIn(Notification.class, AlwaysWritten.class)
            .build()
            .writerFor(SarifSchema210.class);

    private SarifWriter() {}

    static void write(SarifSchema210 log, Writer out) throws IOException {
        Json.write(out, json -> WRITER.writeValue(json, log));
    }

    /** The model omits defaults, but GitHub needs {@code results} when empty, and scripts need a level of warning. */
    interface AlwaysWritten {
        @JsonInclude(JsonInclude.Include.ALWAYS)
        Object getResults();

        @JsonInclude(JsonInclude.Include.ALWAYS)
        Object getLevel();
    }
}
