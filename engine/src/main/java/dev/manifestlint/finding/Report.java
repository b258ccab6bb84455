package dev.manifestlint.finding;

import dev.manifestlint.dialect.Compilers;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The global {@code report} of every rule. The finding's id is the name of the rule that is firing, up to any colon. */
public interface Report {
    /** Starts a finding. Each {@code {}} in the message takes the next argument. */
    Draft at(Span span, String message, @Nullable Object... arguments);

    /** The optional parts of a finding. */
    interface Draft {
        /** What to do, in place of the rule's general advice. */
        Draft help(String help, @Nullable Object... arguments);

        /** Adds "Did you mean ...?" to the message, unless the name is null. */
        Draft suggest(@Nullable String name);

        /**
         * States the names by which baselines and fingerprints know the finding. Without this they are the names that
         * the message has in backquotes.
         */
        Draft subjects(Object... names);

        /** Gives the finding a topic, by which other rules can refer to it. It may have several. */
        Draft about(Object... topic);

        /**
         * Says that this finding makes those about a topic redundant. They are dropped as long as this one's rule is
         * enabled. If one of them has a higher level, this one is dropped instead.
         */
        Draft explains(Object... topic);

        /** Like {@link #explains}, but this finding also points to those that it replaces, and takes over their advice. */
        Draft causedBy(Object... topic);

        Draft related(Span span, String label, @Nullable Object... arguments);

        /** Points at the manifest whose content makes this a mistake, if the finding is in one of its shards. */
        Draft within(Manifest manifest);

        Draft flow(List<Place> steps);

        Draft fix(@Nullable Fix fix);

        /** A level other than the rule's own. */
        Draft level(Level level);

        /**
         * Says which compilers refuse the construct. The finding keeps its level where the dialect refuses it, is a
         * warning where only today's compiler does and the dialect is {@code any}, and is otherwise dropped.
         */
        Draft refusedBy(Compilers compilers);

        /** The level to use, instead of dropping the finding, where the dialect accepts the construct. */
        Draft otherwise(Level level);

        /** Marks a refused construct as one that the published documentation shows, so a warning under {@code any}. */
        Draft documented();

        /**
         * Names the mistake behind the finding. Of a rule's findings with equal keys only the first is reported, and
         * it counts as refused by every compiler that refuses any of them.
         */
        Draft once(Object... key);

        /** Among findings of one level about one mistake, a preferred one is reported before any other. */
        Draft preferred(boolean preferred);
    }
}
