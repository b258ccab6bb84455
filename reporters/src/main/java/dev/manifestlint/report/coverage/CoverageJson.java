package dev.manifestlint.report.coverage;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.manifestlint.feature.coverage.Coverage;
import dev.manifestlint.feature.coverage.UnreadPart;
import dev.manifestlint.finding.Place;
import dev.manifestlint.report.Json;
import dev.manifestlint.source.Span;
import java.io.IOException;
import java.io.Writer;
import java.util.IdentityHashMap;

/** {@code coverage} for scripts. */
public final class CoverageJson {
    private static final int VERSION = 1;

    private CoverageJson() {}

    public static void write(Coverage coverage, Writer out) throws IOException {
        IdentityHashMap<Coverage.Unverified, String> remedies = new IdentityHashMap<>();
        for (Coverage.Group group : coverage.groups()) {
            group.obstacles().forEach(obstacle -> obstacle.uses().forEach(use -> remedies.put(use, obstacle.remedy())));
        }
        Json.write(out, json -> {
            json.writeStartObject();
            json.writeNumberField("version", VERSION);
            json.writeNumberField("uses", coverage.uses());
            json.writeNumberField("verified", coverage.verified());
            json.writeArrayFieldStart("unverified");
            for (Coverage.Unverified use : coverage.unverified()) {
                json.writeStartObject();
                position(json, use.span());
                json.writeStringField("type", use.type());
                json.writeStringField("name", use.name());
                json.writeStringField("reason", use.stop().reason().id());
                json.writeObjectFieldStart("stop");
                place(json, use.stop().ending().place());
                json.writeEndObject();
                json.writeStringField("remedy", remedies.get(use));
                json.writeEndObject();
            }
            json.writeEndArray();
            if (!coverage.unread().isEmpty()) {
                json.writeArrayFieldStart("unreadable");
                for (UnreadPart part : coverage.unread()) {
                    json.writeStartObject();
                    place(json, part.place());
                    json.writeStringField("remedy", part.remedy());
                    json.writeEndObject();
                }
                json.writeEndArray();
            }
            json.writeEndObject();
        });
    }

    private static void place(JsonGenerator json, Place place) throws IOException {
        position(json, place.span());
        json.writeStringField("message", place.label());
    }

    private static void position(JsonGenerator json, Span span) throws IOException {
        json.writeStringField("path", span.file().path());
        json.writeNumberField("line", span.line());
    }
}
