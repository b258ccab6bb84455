package dev.manifestlint.report.reach;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.policy.Allowance;
import dev.manifestlint.fact.policy.PolicyKey;
import dev.manifestlint.fact.policy.Refusal;
import dev.manifestlint.fact.route.Route;
import dev.manifestlint.feature.impact.Change;
import dev.manifestlint.feature.impact.Impact;
import dev.manifestlint.feature.impact.Who;
import dev.manifestlint.finding.Place;
import dev.manifestlint.report.Json;
import dev.manifestlint.source.Span;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** {@code who} and {@code impact} for scripts. A list that is not part of the answer proper is left out if it is empty. */
public final class ReachJson {
    private static final int VERSION = 1;

    /** Writes the fields of one object. */
    private interface Fields<T> {
        void write(JsonGenerator json, T item) throws IOException;
    }

    private ReachJson() {}

    public static void writeWho(Who who, Writer out) throws IOException {
        Json.write(out, json -> {
            json.writeStartObject();
            json.writeNumberField("version", VERSION);
            list(json, "providers", who.providers(), (into, each) -> item(into, each.span(), each.type(), each.name()));
            Fields<List<Route>> user = (into, routes) -> user(into, routes, who);
            list(json, "users", who.users(), user);
            listIfAny(json, "unserved", who.unserved(), user);
            listIfAny(json, "allowedByPolicy", who.policy().allowances(), ReachJson::allowance);
            listIfAny(json, "refusedByPolicy", who.policy().refusals(), ReachJson::refusal);
            listIfAny(json, "leavesProject", who.exits(), (into, exit) -> {
                place(into, exit.place());
                into.writeStringField("name", exit.name());
                into.writeStringField("hides", exit.toUsers() ? "users" : "provider");
            });
            finish(json, who.unread(), who.excluded());
        });
    }

    public static void writeImpact(Impact impact, Writer out) throws IOException {
        Map<Boolean, List<Change>> byOwn = impact.changes().stream()
                .collect(Collectors.partitioningBy(change -> change.receivers().isEmpty()));
        Json.write(out, json -> {
            json.writeStartObject();
            json.writeNumberField("version", VERSION);
            list(json, "changes", byOwn.getOrDefault(true, List.of()), ReachJson::change);
            listIfAny(json, "handedOn", byOwn.getOrDefault(false, List.of()), ReachJson::change);
            finish(json, impact.unread(), impact.excluded());
        });
    }

    private static void user(JsonGenerator json, List<Route> routes, Who who) throws IOException {
        Route first = routes.get(0);
        item(json, first.span(), first.type(), first.name());
        if (who.abridged().contains(first.user())) {
            json.writeBooleanField("abridged", true);
        }
        list(json, "routes", routes, (into, route) -> {
            into.writeStringField("outcome", word(route.outcome()));
            if (route.reaches()) {
                into.writeStringField("from", route.ending().describe(Manifest::path));
            }
            into.writeBooleanField("certain", route.certain());
            list(into, "hops", route.flow(), ReachJson::place);
        });
    }

    private static void allowance(JsonGenerator json, Allowance allowance) throws IOException {
        privilege(json, allowance.span(), allowance.key(), allowance.file().buildTypes());
        json.writeBooleanField("subsystem", allowance.file().optional());
        json.writeStringField("pattern", allowance.pattern());
        Json.writeStrings(json, "reachedBy", allowance.users());
    }

    private static void refusal(JsonGenerator json, Refusal refusal) throws IOException {
        privilege(json, refusal.request().site().span(), refusal.request().key(), refusal.buildTypes());
        json.writeStringField("moniker", refusal.request().moniker());
    }

    private static void privilege(JsonGenerator json, Span span, PolicyKey key, List<String> buildTypes)
            throws IOException {
        item(json, span, key.type(), key.name());
        json.writeStringField("section", key.section().key());
        json.writeStringField("scope", key.scope());
        Json.writeStrings(json, "buildTypes", buildTypes);
    }

    private static void change(JsonGenerator json, Change change) throws IOException {
        json.writeStringField("kind", word(change.kind()));
        json.writeStringField("path", change.path());
        json.writeStringField("type", change.route().type());
        json.writeStringField("name", change.route().name());
        if (change.kind() == Change.Kind.CHANGED) {
            json.writeStringField("before", change.before());
            json.writeStringField("after", change.after());
        }
        if (!change.receivers().isEmpty()) {
            json.writeStringField("to", change.receivers());
        }
        json.writeStringField("aspect", word(change.aspect()));
        json.writeStringField("sourceName", change.route().sourceName());
        json.writeBooleanField("widens", change.widens());
        json.writeBooleanField("privileged", change.privileged() != null);
        json.writeBooleanField("certain", change.route().certain());
        list(json, "causes", change.causes(), (into, cause) -> {
            into.writeStringField("edit", cause.added() ? "added" : "removed");
            place(into, cause.place());
        });
    }

    private static void finish(JsonGenerator json, List<Place> unread, int excluded) throws IOException {
        listIfAny(json, "unreadable", unread, ReachJson::place);
        if (excluded > 0) {
            json.writeNumberField("excluded", excluded);
        }
        json.writeEndObject();
    }

    private static void item(JsonGenerator json, Span span, String type, String name) throws IOException {
        json.writeStringField("path", span.file().path());
        json.writeNumberField("line", span.line());
        json.writeStringField("name", name);
        json.writeStringField("type", type);
    }

    private static void place(JsonGenerator json, Place place) throws IOException {
        json.writeStringField("path", place.span().file().path());
        json.writeNumberField("line", place.span().line());
        json.writeStringField("message", place.label());
    }

    private static <T> void listIfAny(JsonGenerator json, String field, List<T> items, Fields<T> fields)
            throws IOException {
        if (!items.isEmpty()) {
            list(json, field, items, fields);
        }
    }

    private static <T> void list(JsonGenerator json, String field, List<T> items, Fields<T> fields) throws IOException {
        json.writeArrayFieldStart(field);
        for (T item : items) {
            json.writeStartObject();
            fields.write(json, item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }
}
