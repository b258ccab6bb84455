package dev.manifestlint.report;

import dev.manifestlint.engine.review.Review;
import dev.manifestlint.finding.Finding;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * What {@code check} found, and how the command line asks for it to be shown.
 *
 * @param shown the findings that a report for people lists; a report for programs lists all of the review's
 * @param unfolded the notes that are listed however many there are
 * @param statistics whether counts replace the findings in a report for people
 * @param quiet whether the summary is left out
 * @param adopted whether a baseline or {@code --since} is in use, which makes advice on them needless
 * @param coverage the line on unverified uses that follows the summary; empty if there is none
 * @param notices takes any message for the user that is not part of the report
 */
public record CheckResult(
        Review review,
        List<Finding> shown,
        Predicate<Finding> unfolded,
        boolean statistics,
        boolean quiet,
        boolean adopted,
        String coverage,
        Consumer<String> notices) {}
