package dev.manifestlint.engine.review;

import dev.manifestlint.engine.rule.Crash;
import dev.manifestlint.engine.rule.RuleCatalog;
import dev.manifestlint.finding.Finding;
import dev.manifestlint.finding.Level;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * A finished check, as reporters see it.
 *
 * @param findings what is to be reported, in order
 * @param silenced what a suppression or the baseline hides
 * @param excluded how many more files the configuration kept out
 * @param onlyNew whether what an earlier revision had is silenced
 */
public record Review(
        List<Finding> findings,
        List<Silenced> silenced,
        RuleCatalog catalog,
        List<Crash> crashes,
        int files,
        int excluded,
        boolean onlyNew,
        Function<Finding, Identity> identities) {
    /** A finding that is known and accepted. */
    public record Silenced(Finding finding, Means means, String reason) {}

    /** What silenced a finding. */
    public enum Means {
        COMMENT,
        CONFIGURATION,
        BASELINE,
        /** It was there at the revision that {@code --since} names. */
        SINCE;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public int count(Level level) {
        int count = 0;
        for (Finding finding : findings) {
            count += finding.level() == level ? 1 : 0;
        }
        return count;
    }
}
