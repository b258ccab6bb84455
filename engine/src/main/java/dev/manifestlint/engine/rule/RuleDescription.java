package dev.manifestlint.engine.rule;

import dev.manifestlint.finding.Level;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Everything that is said about a rule, taken from the comment above it.
 *
 * @param releasedId the id of the rule that it was split from, or else its own
 * @param securitySeverity GitHub's score, from 0.1 to 10, for a rule about a dangerous request
 * @param options the command-line options under which the examples behave as shown
 * @param given files that both examples share
 */
public record RuleDescription(
        String id,
        Level level,
        List<String> tags,
        Set<RuleTrait> traits,
        String releasedId,
        String summary,
        String why,
        String help,
        @Nullable String securitySeverity,
        String options,
        List<ExampleFile> given,
        List<ExampleFile> bad,
        List<ExampleFile> good) {

    /** A file of an example. {@code encoding} is how it is to be saved, where that is the point. */
    public record ExampleFile(String path, String encoding, String text) {}

    /** The part of the id before the slash. */
    public String category() {
        return categoryOf(id);
    }

    public static String categoryOf(String id) {
        return id.substring(0, Math.max(id.indexOf('/'), 0));
    }

    /** The id that a DRL rule reports under: its name up to any colon. */
    public static String idOf(String ruleName) {
        int colon = ruleName.indexOf(':');
        return colon < 0 ? ruleName : ruleName.substring(0, colon);
    }

    /** For a custom rule that has no comment. */
    public static RuleDescription undescribed(String id) {
        String summary = "The custom rule " + id + ".";
        return new RuleDescription(
                id,
                Level.WARNING,
                List.of(),
                Set.of(),
                id,
                summary,
                "This project's own policy forbids it.",
                "See the rule in the policy file.",
                null,
                "",
                List.of(),
                List.of(),
                List.of());
    }
}
