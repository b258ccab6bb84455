package dev.manifestlint.report.sarif;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import de.jcup.sarif_2_1_0.model.Notification;
import de.jcup.sarif_2_1_0.model.ReportingConfiguration;
import de.jcup.sarif_2_1_0.model.Result;
import de.jcup.sarif_2_1_0.model.Run;
import de.jcup.sarif_2_1_0.model.SarifSchema210;
import dev.manifestlint.report.Json;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Serialises sarif-java's model, leaving out the defaults and empty lists that it fills every object with. */
final class SarifWriter {
    private final ObjectWriter writer;

    SarifWriter() {
        writer = JsonMapper.builder()
                .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
                .disable(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
                .addModule(new SimpleModule().setSerializerModifier(new OnlyWhatIsSet()))
                .addMixIn(Run.class, AlwaysWritten.class)
                .addMixIn(Result.class, AlwaysWritten.class)
                .addMixIn(ReportingConfiguration.class, AlwaysWritten.class)
                .addMixIn(Notification.class, AlwaysWritten.class)
                .build()
                .writerFor(SarifSchema210.class);
    }

    void write(SarifSchema210 log, Writer out) throws IOException {
        Json.write(out, json -> writer.writeValue(json, log));
    }

    /** The model omits defaults, but GitHub needs {@code results} when empty, and scripts need a level of warning. */
    interface AlwaysWritten {
        @JsonInclude(JsonInclude.Include.ALWAYS)
        Object getResults();

        @JsonInclude(JsonInclude.Include.ALWAYS)
        Object getLevel();
    }

    private static final class OnlyWhatIsSet extends BeanSerializerModifier {
        private static final long serialVersionUID = 1;

        /** Every property that a report can have. Dropping the rest also spares Jackson most of the model's classes. */
        private static final Set<String> WRITTEN = Set.of(
                "$schema",
                "version",
                "runs",
                "tool",
                "driver",
                "name",
                "fullName",
                "semanticVersion",
                "informationUri",
                "rules",
                "invocations",
                "executionSuccessful",
                "toolExecutionNotifications",
                "columnKind",
                "results",
                "id",
                "shortDescription",
                "fullDescription",
                "help",
                "text",
                "markdown",
                "defaultConfiguration",
                "level",
                "properties",
                "tags",
                "ruleId",
                "ruleIndex",
                "message",
                "locations",
                "partialFingerprints",
                "relatedLocations",
                "codeFlows",
                "threadFlows",
                "location",
                "physicalLocation",
                "artifactLocation",
                "uri",
                "region",
                "startLine",
                "startColumn",
                "endLine",
                "endColumn",
                "fixes",
                "description",
                "artifactChanges",
                "replacements",
                "deletedRegion",
                "insertedContent");

        @Override
        public List<BeanPropertyWriter> changeProperties(
                SerializationConfig config, BeanDescription bean, List<BeanPropertyWriter> all) {
            List<BeanPropertyWriter> kept = new ArrayList<>(all);
            kept.removeIf(property -> !WRITTEN.contains(property.getName())
                    && !property.getType().isMapLikeType()
                    && !property.getName().equals("additionalProperties"));
            return kept;
        }
    }
}
