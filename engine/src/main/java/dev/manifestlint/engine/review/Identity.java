package dev.manifestlint.engine.review;

import dev.manifestlint.engine.base.Digests;
import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.rule.SplitRules;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.syntax.Member;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.NodePath;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.syntax.StringNode;
import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.finding.Finding;
import dev.manifestlint.source.Span;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * What a finding is, apart from where in its file it stands. It outlasts moved lines, reformatting and rewording.
 *
 * @param at the keys and names that lead to it, such as {@code use[example.Echo].rights}
 * @param names the names that its message quotes, without any suggestion
 */
public record Identity(String path, String rule, String at, String names) {
    private static final int LONGEST_PART = 120;

    /** The keys that say what an entry is about. */
    private static final List<String> NAMING_KEYS = Stream.concat(
                    Stream.of("name", "destination"),
                    Arrays.stream(CapabilityType.values()).map(CapabilityType::key))
            .toList();

    public static Identity of(Finding finding, Project project) {
        return of(finding, project, Map.of());
    }

    /** What a finding would be if some files, given as reports show them, had other paths. */
    static Identity of(Finding finding, Project project, Map<String, String> renamed) {
        Span span = finding.span();
        Document document = project.parsed(span.file());
        // A syntax error is known by its text alone, as the baselines of the first release have it.
        boolean certain = document != null
                && document.isCertain(span)
                && !finding.ruleId().equals("schema/syntax");
        Node root = document == null ? null : certain ? document.tree() : document.root();
        List<NodePath.Step> path = NodePath.to(root, span.start());
        String at = path.isEmpty() ? Messages.shorten(span.text().strip(), LONGEST_PART) : describe(path);
        String file = span.file().path();
        return new Identity(
                renamed.getOrDefault(file, file),
                SplitRules.originOf(finding.ruleId()),
                at,
                namesIn(finding.message(), renamed));
    }

    private static String describe(List<NodePath.Step> path) {
        StringBuilder text = new StringBuilder();
        for (NodePath.Step step : path.subList(1, path.size())) {
            Member member = step.member();
            if (member != null) {
                text.append(text.isEmpty() ? "" : ".").append(Messages.shorten(member.key(), LONGEST_PART));
            } else {
                text.append('[')
                        .append(Messages.shorten(nameOf(step.node()), LONGEST_PART))
                        .append(']');
            }
        }
        return text.toString();
    }

    private static String nameOf(Node item) {
        if (item instanceof ObjectNode object) {
            for (String key : NAMING_KEYS) {
                String name = object.text(key);
                if (name != null) {
                    return name;
                }
            }
        }
        return item instanceof StringNode string ? string.value() : "";
    }

    static String namesIn(String message) {
        return namesIn(message, Map.of());
    }

    private static String namesIn(String message, Map<String, String> renamed) {
        int suggestion = message.indexOf(" Did you mean `");
        String[] parts = (suggestion < 0 ? message : message.substring(0, suggestion)).split("`", -1);
        Set<String> names = new TreeSet<>();
        for (int i = 1; i < parts.length; i += 2) {
            names.add(renamed.getOrDefault(parts[i], parts[i]));
        }
        return String.join(" ", names);
    }

    /** A short digest, for tools that want an opaque key. */
    public String digest() {
        return Digests.sha256(path + "\n" + rule + "\n" + at + "\n" + names).substring(0, 32);
    }
}
