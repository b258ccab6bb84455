package dev.manifestlint.engine.review;

import dev.manifestlint.engine.base.Digests;
import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.rule.RuleCatalog;
import dev.manifestlint.engine.rule.RuleTrait;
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
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Identifies a finding across moved lines, reformatting and reworded messages.
 *
 * @param at the keys and names that lead to it, such as {@code use[example.Echo].rights}
 * @param names its subjects, sorted and joined by spaces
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

    /** The identity at the place that a finding was moved from, if it was. Fingerprints and older baselines know it by this. */
    public static Identity original(Finding finding, Project project) {
        return at(Objects.requireNonNullElse(finding.movedFrom(), finding.span()), finding, project, Map.of());
    }

    /** The identity after some files are renamed. {@code renamed} maps old paths to new ones, as reports show them. */
    static Identity of(Finding finding, Project project, Map<String, String> renamed) {
        return at(finding.span(), finding, project, renamed);
    }

    private static Identity at(Span span, Finding finding, Project project, Map<String, String> renamed) {
        Document document = project.parsed(span.file());
        // A syntax error is known by its text alone, as the baselines of the first release have it.
        boolean certain = document != null && document.isCertain(span) && !RuleTrait.SYNTAX.isOn(finding.ruleId());
        Node root = document == null ? null : certain ? document.tree() : document.root();
        List<NodePath.Step> path = NodePath.to(root, span.start());
        String at = path.isEmpty() ? Messages.shorten(span.text().strip(), LONGEST_PART) : describe(path);
        String file = span.file().path();
        return new Identity(
                renamed.getOrDefault(file, file),
                RuleCatalog.releasedIdOf(finding.ruleId()),
                at,
                join(finding.subjects().stream()
                        .map(name -> renamed.getOrDefault(name, name))
                        .toList()));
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

    static String join(List<String> subjects) {
        return String.join(" ", new TreeSet<>(subjects));
    }

    /** A short digest, for tools that want an opaque key. */
    public String digest() {
        return Digests.sha256(path + "\n" + rule + "\n" + at + "\n" + names).substring(0, 32);
    }
}
