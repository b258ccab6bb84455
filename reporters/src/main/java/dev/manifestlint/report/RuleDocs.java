package dev.manifestlint.report;

import dev.manifestlint.engine.rule.RuleCatalog;
import dev.manifestlint.engine.rule.RuleDescription;
import dev.manifestlint.engine.rule.RuleDescription.ExampleFile;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.text.WordUtils;

/** A rule's description in each form that it is shown in. */
public final class RuleDocs {
    private static final int TEXT_WIDTH = 100;

    private RuleDocs() {}

    /** One line for each rule. */
    public static void writeList(RuleCatalog catalog, Palette palette, Writer out) throws IOException {
        int width = catalog.all().stream()
                .mapToInt(rule -> rule.id().length())
                .max()
                .orElse(0);
        for (RuleDescription rule : catalog.all()) {
            String level = rule.level().id();
            out.write(TerminalEscaping.line(rule.id())
                    + " ".repeat(width - rule.id().length() + 2)
                    + palette.level(rule.level(), level) + " ".repeat(9 - level.length())
                    + TerminalEscaping.text(rule.summary())
                    + "\n");
        }
    }

    public static void writeJson(RuleCatalog catalog, Writer out) throws IOException {
        Json.write(out, json -> {
            json.writeStartArray();
            for (RuleDescription rule : catalog.all()) {
                json.writeStartObject();
                json.writeStringField("id", rule.id());
                json.writeStringField("level", rule.level().id());
                Json.writeStrings(json, "tags", rule.tags());
                json.writeStringField("summary", rule.summary());
                json.writeEndObject();
            }
            json.writeEndArray();
        });
    }

    /** What {@code explain} prints. */
    public static String explanation(RuleDescription rule, Palette palette) {
        StringBuilder text = new StringBuilder(
                palette.strong(rule.id()) + " (" + palette.level(rule.level(), levelAndTags(rule)) + ")\n");
        for (String paragraph : List.of(rule.summary(), rule.why(), rule.help())) {
            text.append('\n')
                    .append(WordUtils.wrap(paragraph, TEXT_WIDTH, "\n", false))
                    .append('\n');
        }
        examples(rule).forEach((heading, files) -> {
            text.append('\n').append(palette.strong(heading + ":")).append('\n');
            files.forEach(file -> text.append("  ")
                    .append(caption(file))
                    .append('\n')
                    .append(file.text().indent(4)));
        });
        return text.toString();
    }

    /** Everything but the id, for SARIF and the reference. */
    public static String markdown(RuleDescription rule) {
        StringBuilder text =
                new StringBuilder(rule.summary() + " " + rule.why() + "\n\n**Remedy:** " + rule.help() + "\n");
        examples(rule)
                .forEach((heading, files) -> files.forEach(file -> text.append('\n')
                        .append(heading)
                        .append(", in `")
                        .append(caption(file))
                        .append("`:\n\n```\n")
                        .append(file.text())
                        .append("```\n")));
        return text.toString();
    }

    /** The page {@code docs/rules.md}. */
    public static String reference(RuleCatalog catalog) {
        StringBuilder page = new StringBuilder("""
                # Rules

                <!-- Generated from the comments in rules/src/main/drl: manifest-lint rules --format markdown -->

                The level shown is the rule's highest. The [dialect](dialects.md) can lower it or silence the rule.
                The tag `runtime` marks a fault that at least one compiler lets through, to fail later in use.

                | Rule | Level | Finds |
                |---|---|---|
                """);
        for (RuleDescription rule : catalog.all()) {
            page.append("| [`")
                    .append(rule.id())
                    .append("`](#")
                    .append(rule.id().replace("/", ""))
                    .append(") | ")
                    .append(levelAndTags(rule))
                    .append(" | ")
                    .append(rule.summary())
                    .append(" |\n");
        }
        catalog.all()
                .forEach(rule ->
                        page.append("\n## ").append(rule.id()).append("\n\n").append(markdown(rule)));
        return page.toString();
    }

    private static String levelAndTags(RuleDescription rule) {
        return rule.level().id() + rule.tags().stream().map(tag -> ", " + tag).collect(Collectors.joining());
    }

    private static Map<String, List<ExampleFile>> examples(RuleDescription rule) {
        Map<String, List<ExampleFile>> groups = new LinkedHashMap<>();
        groups.put("Given", rule.given());
        groups.put(rule.options().isEmpty() ? "Bad" : "Bad with `" + rule.options() + "`", rule.bad());
        groups.put("Good", rule.good());
        groups.values().removeIf(List::isEmpty);
        return groups;
    }

    private static String caption(ExampleFile file) {
        return file.encoding().equals("UTF-8") ? file.path() : file.path() + " (" + file.encoding() + ")";
    }
}
