package dev.manifestlint.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.manifestlint.engine.config.ConfigurationSchema;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.report.Json;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;

/** {@code manifest-lint schema}. */
@Command(name = "schema", description = "Print the JSON Schema of manifest-lint.json5, for editors.")
final class SchemaCommand extends Subcommand {
    SchemaCommand(Terminal terminal, RuleBook rules) {
        super(terminal, rules);
    }

    @Override
    public Integer call() {
        Map<String, Object> schema = ConfigurationSchema.of(builtInRules.catalog());
        terminal.print(out -> Json.write(out, json -> write(schema, json)));
        return CLEAN;
    }

    private static void write(Object value, JsonGenerator json) throws IOException {
        if (value instanceof Map<?, ?> members) {
            json.writeStartObject();
            for (Map.Entry<?, ?> member : members.entrySet()) {
                json.writeFieldName(member.getKey().toString());
                write(member.getValue(), json);
            }
            json.writeEndObject();
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(item, json);
            }
            json.writeEndArray();
        } else {
            json.writeObject(value);
        }
    }
}
