package dev.manifestlint.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.manifestlint.engine.review.Review;
import dev.manifestlint.engine.rule.Crash;
import dev.manifestlint.finding.Edit;
import dev.manifestlint.finding.Finding;
import dev.manifestlint.finding.Fix;
import dev.manifestlint.finding.Level;
import dev.manifestlint.finding.Place;
import dev.manifestlint.source.Span;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Findings for scripts. Fields may be added to this format, but none is removed or changed. */
public final class JsonReport {
    private static final int VERSION = 1;

    private final JsonGenerator json;

    private JsonReport(JsonGenerator json) {
        this.json = json;
    }

    public static void write(CheckResult result, Writer out) throws IOException {
        Json.write(out, json -> new JsonReport(json).write(result.review()));
    }

    private void write(Review review) throws IOException {
        json.writeStartObject();
        json.writeNumberField("version", VERSION);
        json.writeArrayFieldStart("findings");
        for (Finding finding : review.findings()) {
            json.writeStartObject();
            writeFields(finding);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("silenced");
        for (Review.Silenced silenced : review.silenced()) {
            json.writeStartObject();
            writeFields(silenced.finding());
            json.writeStringField("silencedBy", silenced.means().id());
            json.writeStringField("reason", silenced.reason());
            json.writeEndObject();
        }
        json.writeEndArray();
        Json.writeStrings(
                json, "crashes", review.crashes().stream().map(Crash::describe).toList());
        json.writeObjectFieldStart("summary");
        json.writeNumberField("files", review.files());
        for (Level level : List.of(Level.ERROR, Level.WARNING, Level.NOTE)) {
            json.writeNumberField(level.id() + "s", review.count(level));
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    private void writeFields(Finding finding) throws IOException {
        json.writeStringField("rule", finding.ruleId());
        json.writeStringField("level", finding.level().id());
        writeFields(finding.span());
        json.writeStringField("message", finding.message());
        json.writeStringField("help", finding.help());
        writePlaces("related", finding.related());
        writePlaces("route", finding.flow());
        Fix fix = finding.fix();
        if (fix != null) {
            json.writeObjectFieldStart("fix");
            json.writeStringField("description", fix.description());
            json.writeBooleanField("safe", fix.safe());
            json.writeArrayFieldStart("edits");
            for (Edit edit : fix.edits()) {
                writeSpanWith(edit.span(), "replacement", edit.replacement());
            }
            json.writeEndArray();
            json.writeEndObject();
        }
    }

    private void writePlaces(String field, List<Place> places) throws IOException {
        json.writeArrayFieldStart(field);
        for (Place place : places) {
            writeSpanWith(place.span(), "message", place.label());
        }
        json.writeEndArray();
    }

    private void writeSpanWith(Span span, String field, String text) throws IOException {
        json.writeStartObject();
        writeFields(span);
        json.writeStringField(field, text);
        json.writeEndObject();
    }

    private void writeFields(Span span) throws IOException {
        json.writeStringField("path", span.file().path());
        json.writeNumberField("line", span.line());
        json.writeNumberField("column", span.column());
        json.writeNumberField("endLine", span.endLine());
        json.writeNumberField("endColumn", span.endColumn());
    }
}
