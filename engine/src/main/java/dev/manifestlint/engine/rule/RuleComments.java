package dev.manifestlint.engine.rule;

import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.engine.base.Tables;
import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.engine.rule.RuleDescription.ExampleFile;
import dev.manifestlint.finding.Level;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads rule descriptions from the {@code ///} comments of a DRL file. */
public final class RuleComments {
    public static final String PREFIX = "///";
    private static final String BODY_PREFIX = "///   ";
    private static final List<String> TAGS =
            List.of("summary", "why", "help", "security-severity", "options", "given", "bad", "good");

    /** For the built-in rules only. */
    private static final List<String> INTERNAL_TAGS = List.of("traits", "split-from");

    /** An {@code @name value} line and the indented lines under it. */
    private record Tag(int line, String name, String value, List<String> body) {
        String prose() {
            return body.isEmpty() ? value : value + " " + String.join(" ", body);
        }
    }

    private final String fileName;

    private RuleComments(String fileName) {
        this.fileName = fileName;
    }

    public static List<RuleDescription> parse(String fileName, String drl) {
        return new RuleComments(fileName).describeAll(drl);
    }

    private List<RuleDescription> describeAll(String drl) {
        List<Tag> tags = tagsIn(drl);
        List<RuleDescription> descriptions = new ArrayList<>();
        for (int start = 0, end = 1; start < tags.size(); end++) {
            if (end == tags.size() || tags.get(end).name().equals("rule")) {
                descriptions.add(describe(tags.get(start), tags.subList(start + 1, end)));
                start = end;
            }
        }
        return descriptions;
    }

    private static List<Tag> tagsIn(String drl) {
        List<Tag> tags = new ArrayList<>();
        int number = 0;
        for (String line : drl.split("\n", -1)) {
            number++;
            if (line.startsWith("/// @")) {
                int space = line.indexOf(' ', 5);
                int end = space < 0 ? line.length() : space;
                tags.add(new Tag(
                        number,
                        line.substring(5, end).strip(),
                        line.substring(end).strip(),
                        new ArrayList<>()));
            } else if (line.startsWith(BODY_PREFIX) && !tags.isEmpty()) {
                tags.get(tags.size() - 1)
                        .body()
                        .add(line.substring(BODY_PREFIX.length()).stripTrailing());
            }
        }
        return tags;
    }

    private RuleDescription describe(Tag head, List<Tag> tags) {
        List<String> words = List.of(head.value().split(" ", -1));
        Level level = words.size() < 2 ? null : Level.byId(words.get(1)).orElse(null);
        if (!head.name().equals("rule") || level == null) {
            throw mistake(head, "a description starts with `@rule ID error|warning|note [TAG...]`");
        }
        Map<String, String> prose = new HashMap<>();
        for (Tag tag : tags) {
            if (!TAGS.contains(tag.name()) && !INTERNAL_TAGS.contains(tag.name())) {
                throw mistake(tag, "unknown tag @" + tag.name() + "; expected " + Messages.anyOf(TAGS));
            }
            prose.put(tag.name(), tag.prose());
        }
        RuleDescription defaults = RuleDescription.undescribed(words.get(0));
        return new RuleDescription(
                words.get(0),
                level,
                words.subList(2, words.size()),
                traits(tags),
                prose.getOrDefault("split-from", words.get(0)),
                prose.getOrDefault("summary", defaults.summary()),
                prose.getOrDefault("why", defaults.why()),
                prose.getOrDefault("help", defaults.help()),
                prose.get("security-severity"),
                prose.getOrDefault("options", ""),
                examples(tags, "given"),
                examples(tags, "bad"),
                examples(tags, "good"));
    }

    private Set<RuleTrait> traits(List<Tag> tags) {
        Set<RuleTrait> traits = EnumSet.noneOf(RuleTrait.class);
        for (Tag tag : tags) {
            for (String word : tag.name().equals("traits") ? Tables.words(tag.value()) : List.<String>of()) {
                traits.add(Arrays.stream(RuleTrait.values())
                        .filter(trait -> trait.word().equals(word))
                        .findFirst()
                        .orElseThrow(() -> mistake(tag, "unknown trait " + word)));
            }
        }
        return traits;
    }

    private static List<ExampleFile> examples(List<Tag> tags, String name) {
        List<ExampleFile> files = new ArrayList<>();
        for (Tag tag : tags) {
            if (tag.name().equals(name)) {
                String[] words = tag.value().split(" ", 2);
                files.add(new ExampleFile(
                        words[0], words.length > 1 ? words[1] : "UTF-8", String.join("\n", tag.body()) + "\n"));
            }
        }
        return files;
    }

    private UsageException mistake(Tag tag, String problem) {
        return new UsageException(fileName + ":" + tag.line() + ": " + problem);
    }
}
