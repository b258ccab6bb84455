package dev.manifestlint.finding;

import java.util.List;

/**
 * Ties together findings of different rules that describe one mistake, so that only one is reported. The rules may run in
 * different sessions, so they refer to each other's findings by a topic that both can state.
 *
 * @param topic a word for the kind of mistake, followed by whatever identifies it, such as its span
 */
public record Relation(Kind kind, List<Object> topic) {
    /** What a finding has to do with a topic. {@link Report.Draft} has a method for each. */
    public enum Kind {
        ABOUT,
        EXPLAINS,
        CAUSED_BY
    }

    public Relation {
        topic = List.copyOf(topic);
    }
}
