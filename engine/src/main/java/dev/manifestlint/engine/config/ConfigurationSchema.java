package dev.manifestlint.engine.config;

import dev.manifestlint.engine.rule.RuleCatalog;
import dev.manifestlint.engine.rule.RuleDescription;
import dev.manifestlint.engine.schema.JsonSchemas;
import dev.manifestlint.fact.fidl.ApiLevel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The JSON Schema of the configuration: its field table, what each key means, and the rule ids. */
public final class ConfigurationSchema {
    private static final Map<String, String> DESCRIPTIONS = Map.ofEntries(
            Map.entry("$schema", "Where an editor finds this schema. The linter passes over it."),
            Map.entry(
                    "dialect", "The language to hold manifests to. The default, any, takes what either compiler does."),
            Map.entry("include_paths", "The folders in which includes are looked for, from this file's folder."),
            Map.entry("include_root", "The folder of includes that start with //, from this file's folder."),
            Map.entry(
                    "build_dir", "The folder that holds the sources of packaging manifests, from this file's folder."),
            Map.entry("baseline", "The file of accepted findings, from this file's folder."),
            Map.entry("fidl_paths", "Folders of FIDL to check protocol names against, from this file's folder."),
            Map.entry("api_level", "The API level to judge protocols at: " + ApiLevel.FORM + "."),
            Map.entry("exclude", "Files that are neither reported nor formatted, as .gitignore patterns."),
            Map.entry("fragments", "Files that need not be complete manifests, as .gitignore patterns."),
            Map.entry("child_urls", "From a child's URL to the manifest that it means, from this file's folder."),
            Map.entry(
                    "collections",
                    "From a collection, as MANIFEST#NAME, to the manifests that run in it, as .gitignore patterns."),
            Map.entry("rules", "Levels by rule id or category. A rule's entry beats its category's."),
            Map.entry("ignore", "Findings to silence in some files."),
            Map.entry("ignore.paths", "The files, as .gitignore patterns."),
            Map.entry("ignore.rules", "The rule ids or categories to silence there."),
            Map.entry("ignore.reason", "Why these findings are acceptable."),
            Map.entry("restrict", "Capabilities that only some components may reach."),
            Map.entry("restrict.capability", "The protocols, directories or sandbox features; * stands for any text."),
            Map.entry("restrict.to", "The manifests that may reach them, as .gitignore patterns."),
            Map.entry("restrict.reason", "Why they are restricted. It is shown with each finding."));

    private static final Map<String, Object> SELECTOR = Map.of("$ref", "#/definitions/selector");

    private ConfigurationSchema() {}

    /** The schema as maps, lists and scalars, in the same order on every run. */
    public static Map<String, Object> of(RuleCatalog catalog) {
        Map<String, String> selectors = new TreeMap<>();
        for (RuleDescription rule : catalog.all()) {
            selectors.put(rule.id(), rule.summary());
            selectors.put(rule.category(), "Every rule in " + rule.category() + "/.");
        }
        Map<String, Object> schema = new LinkedHashMap<>();
        schema.put("$schema", "http://json-schema.org/draft-07/schema#");
        schema.put("title", Configuration.FILE_NAME);
        schema.putAll(JsonSchemas.of(ConfigurationReader.TABLE, path -> extrasOf(path, selectors)));
        schema.put("definitions", Map.of("selector", selector(selectors.keySet())));
        return schema;
    }

    /** A key's description, and whatever the reader demands of it beyond the table. */
    private static Map<String, Object> extrasOf(String path, Map<String, String> selectors) {
        String description = DESCRIPTIONS.get(path);
        if (description == null) {
            throw new IllegalStateException("ConfigurationSchema.DESCRIPTIONS lacks the key " + path);
        }
        Map<String, Object> extras = new LinkedHashMap<>(Map.of("description", description));
        switch (path) {
            case "api_level" ->
                extras.put(
                        "anyOf",
                        List.of(
                                ordered("type", "integer", "minimum", 1),
                                Map.of("enum", List.of("NEXT", "HEAD")),
                                ordered("type", "string", "pattern", "^(0*[1-9][0-9]*|[Nn]ext|[Hh]ead)$")));
            case "rules" -> {
                Map<String, Object> described = new LinkedHashMap<>();
                selectors.forEach((selector, summary) -> described.put(selector, Map.of("description", summary)));
                extras.put("propertyNames", SELECTOR);
                // Apart from `additionalProperties`, which would otherwise pass over these keys.
                extras.put("allOf", List.of(Map.of("properties", described)));
            }
            case "ignore.rules" -> {
                extras.put("items", SELECTOR);
                extras.put("if", Map.of("type", "string"));
                extras.put("then", SELECTOR);
            }
            case "ignore.reason" -> extras.put("pattern", "\\S");
            default -> {}
        }
        return extras;
    }

    /** A built-in id or category, a category with its slash, or an id in another category, which is a custom rule's. */
    private static Map<String, Object> selector(Set<String> known) {
        String categories = known.stream().filter(name -> !name.contains("/")).collect(Collectors.joining("|"));
        return ordered(
                "type",
                "string",
                "anyOf",
                List.of(Map.of("enum", List.copyOf(known)), Map.of("pattern", "^(?!(" + categories + ")/.)[^/]+/")));
    }

    private static Map<String, Object> ordered(String key, Object value, String otherKey, Object otherValue) {
        Map<String, Object> map = new LinkedHashMap<>(Map.of(key, value));
        map.put(otherKey, otherValue);
        return map;
    }
}
