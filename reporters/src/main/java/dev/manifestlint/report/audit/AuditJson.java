package dev.manifestlint.report.audit;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.manifestlint.engine.review.Review;
import dev.manifestlint.fact.cmx.Feature;
import dev.manifestlint.feature.audit.AllowListCheck;
import dev.manifestlint.feature.audit.Audit;
import dev.manifestlint.feature.audit.Changes;
import dev.manifestlint.feature.audit.Request;
import dev.manifestlint.report.Json;
import dev.manifestlint.source.Span;
import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An audit for scripts and for {@code --compare}. Fields may be added to this format, but none is removed or changed. */
public final class AuditJson {
    private interface Fields<T> {
        void of(T item) throws IOException;
    }

    private final JsonGenerator json;

    private AuditJson(JsonGenerator json) {
        this.json = json;
    }

    public static void write(AuditView view, Writer out) throws IOException {
        Json.write(out, json -> new AuditJson(json).write(view));
    }

    private void write(AuditView view) throws IOException {
        Audit audit = view.audit();
        json.writeStartObject();
        json.writeNumberField("version", Changes.FORMAT_VERSION);
        array("unreadable", audit.gaps(), gap -> {
            json.writeStringField("path", gap.path());
            json.writeNumberField("line", gap.line());
            json.writeStringField("problem", gap.problem());
            json.writeStringField("fingerprint", gap.fingerprint());
        });
        json.writeNumberField("excluded", audit.excluded());
        Json.writeStrings(json, "trackedRules", view.trackedRules());
        Json.writeStrings(
                json,
                "categories",
                Stream.of(Request.Category.values()).map(Request.Category::id).toList());
        Json.writeStrings(json, "keptOut", List.copyOf(audit.keptOut()));
        Json.writeStrings(
                json, "partlyRead", audit.partlyRead().stream().sorted().toList());
        writeTotals(view);
        array("components", audit.components(), component -> {
            json.writeStringField("path", component.path());
            json.writeStringField("format", component.format().id());
            List<String> blockers = component.blockers();
            if (blockers != null) {
                Json.writeStrings(json, "migrationBlockers", blockers);
            }
        });
        Function<Request, String> listing = view.listing();
        array("requests", audit.requests(), request -> writeRequest(request, listing.apply(request)));
        array("inUnusedShards", audit.orphans(), request -> writeRequest(request, ""));
        writeChecks(view.allowLists(), view.changes());
        json.writeEndObject();
    }

    private void writeTotals(AuditView view) throws IOException {
        array("formats", view.formats().entrySet(), format -> {
            json.writeStringField("format", format.getKey().id());
            json.writeNumberField("components", format.getValue());
        });
        array("deprecatedFeatures", view.deprecatedFeatures(), group -> {
            Feature feature = AuditView.featureOf(group);
            json.writeStringField("name", feature.name());
            json.writeStringField("grants", feature.grants());
            json.writeStringField("risk", group.get(0).risk());
            json.writeStringField("replacement", feature.advice());
            json.writeNumberField("components", group.size());
        });
        array("directories", view.directories(), directory -> {
            json.writeStringField("directory", directory.name());
            json.writeNumberField("components", directory.components());
            json.writeNumberField("notOnCml", directory.legacy());
            json.writeNumberField("withDeprecatedFeature", directory.affected());
        });
    }

    private void writeRequest(Request request, String listed) throws IOException {
        writeChange(new Changes.Change(
                request.component().path(), request.category().id(), request.name()));
        json.writeBooleanField("tracked", request.tracked());
        if (request.allowList() != null) {
            json.writeStringField("allowList", request.allowList());
        }
        if (!request.advice().isEmpty()) {
            json.writeStringField("replacement", request.advice());
        }
        if (!listed.isEmpty()) {
            json.writeBooleanField("allowListed", listed.equals("yes"));
        }
        array("sources", request.sources(), source -> {
            writePlace(source.span());
            array("includedVia", source.includedVia(), this::writePlace);
            Review.Silenced silenced = source.silenced();
            if (silenced != null) {
                json.writeStringField("silencedBy", silenced.means().id());
                json.writeStringField("reason", silenced.reason());
            }
        });
    }

    private void writeChecks(@Nullable AllowListCheck allowLists, @Nullable Changes changes) throws IOException {
        if (allowLists != null) {
            array("absentAllowLists", List.copyOf(allowLists.absent()), list -> json.writeStringField("list", list));
            array("unneededAllowListEntries", allowLists.unneeded(), entry -> {
                json.writeStringField("list", entry.list());
                json.writeStringField("entry", entry.url());
                json.writeBooleanField("componentFound", entry.componentFound());
                writePlace(entry.line());
            });
        }
        if (changes != null) {
            array("added", changes.added(), this::writeChange);
            array("removed", changes.removed(), this::writeChange);
            Json.writeStrings(json, "newlyUnreadable", changes.newlyUnreadable());
            Json.writeStrings(json, "newlyExcluded", changes.newlyExcluded());
            json.writeNumberField("notCompared", changes.notCompared());
        }
    }

    private void writeChange(Changes.Change change) throws IOException {
        json.writeStringField("component", change.component());
        json.writeStringField("category", change.category());
        json.writeStringField("name", change.name());
    }

    private void writePlace(Span span) throws IOException {
        json.writeStringField("path", span.file().path());
        json.writeNumberField("line", span.line());
    }

    private <T> void array(String name, Collection<T> items, Fields<T> fields) throws IOException {
        json.writeArrayFieldStart(name);
        for (T item : items) {
            json.writeStartObject();
            fields.of(item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
