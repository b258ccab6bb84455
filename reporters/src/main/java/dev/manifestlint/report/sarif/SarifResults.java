package dev.manifestlint.report.sarif;

import static dev.manifestlint.report.sarif.SarifParts.literal;
import static dev.manifestlint.report.sarif.SarifParts.message;

import de.jcup.sarif_2_1_0.model.ArtifactChange;
import de.jcup.sarif_2_1_0.model.ArtifactContent;
import de.jcup.sarif_2_1_0.model.CodeFlow;
import de.jcup.sarif_2_1_0.model.Location;
import de.jcup.sarif_2_1_0.model.PartialFingerprints;
import de.jcup.sarif_2_1_0.model.Replacement;
import de.jcup.sarif_2_1_0.model.Result;
import de.jcup.sarif_2_1_0.model.ThreadFlow;
import de.jcup.sarif_2_1_0.model.ThreadFlowLocation;
import dev.manifestlint.engine.base.Parallel;
import dev.manifestlint.engine.review.Identity;
import dev.manifestlint.engine.review.Review;
import dev.manifestlint.finding.Edit;
import dev.manifestlint.finding.Finding;
import dev.manifestlint.finding.Fix;
import dev.manifestlint.finding.Place;
import dev.manifestlint.source.SourceFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** Findings as SARIF results. */
final class SarifResults {
    private static final int MOST_RELATED = 99;
    private static final int MOST_LINKED = 5;
    private static final int MOST_HOPS = 1000;

    private final Function<Finding, Identity> identities;
    private final Map<String, Integer> ruleIndexes = new HashMap<>();

    private SarifResults(Review review) {
        identities = review.identities();
        review.catalog().all().forEach(rule -> ruleIndexes.put(rule.id(), ruleIndexes.size()));
    }

    /** The findings are in report order, so those of one path are together. */
    static List<Result> of(Review review, List<Finding> findings) {
        Map<String, List<Finding>> byPath = new LinkedHashMap<>();
        for (Finding finding : findings) {
            byPath.computeIfAbsent(finding.span().file().path(), unused -> new ArrayList<>())
                    .add(finding);
        }
        List<Result> results = new ArrayList<>(findings.size());
        Parallel.map(
                        List.copyOf(byPath.values()),
                        Runtime.getRuntime().availableProcessors(),
                        new SarifResults(review)::atOnePath)
                .forEach(results::addAll);
        return results;
    }

    private List<Result> atOnePath(List<Finding> findings) {
        Map<SourceFile, Set<Integer>> lines = new HashMap<>();
        findings.forEach(finding -> lines.computeIfAbsent(finding.span().file(), unused -> new HashSet<>())
                .add(finding.span().line()));
        Map<SourceFile, Map<Integer, String>> lineHashes = new HashMap<>();
        lines.forEach((file, wanted) -> lineHashes.put(file, LineHashes.of(file, wanted)));
        Map<String, Integer> occurrences = new HashMap<>();
        List<Result> results = new ArrayList<>();
        for (Finding finding : findings) {
            PartialFingerprints fingerprints = new PartialFingerprints();
            fingerprints.setAdditionalProperty(
                    "primaryLocationLineHash",
                    Objects.requireNonNull(lineHashes.get(finding.span().file()))
                            .get(finding.span().line()));
            String identity = identities.apply(finding).digest();
            fingerprints.setAdditionalProperty(
                    "manifestLintIdentity/v1", identity + ":" + occurrences.merge(identity, 1, Integer::sum));
            results.add(result(finding, fingerprints));
        }
        return results;
    }

    private Result result(Finding finding, PartialFingerprints fingerprints) {
        Result result = new Result();
        result.setRuleId(finding.ruleId());
        result.setRuleIndex(ruleIndexes.get(finding.ruleId()));
        result.setLevel(Result.Level.fromValue(finding.level().id()));
        result.setLocations(List.of(SarifParts.location(finding.span())));
        result.setPartialFingerprints(fingerprints);
        StringBuilder text = new StringBuilder(literal(finding.message() + " " + finding.help()));
        Set<Location> related = new LinkedHashSet<>();
        for (Place place : finding.related()
                .subList(0, Math.min(MOST_RELATED, finding.related().size()))) {
            Location location = SarifParts.location(place);
            location.setId(related.size() + 1);
            related.add(location);
            // GitHub shows a related location only if the message links to it.
            if (related.size() <= MOST_LINKED) {
                text.append(related.size() == 1 ? " See: [" : "; [")
                        .append(SarifParts.linkText(place.label()))
                        .append("](")
                        .append(related.size())
                        .append(')');
            }
        }
        result.setMessage(message(related.isEmpty() ? text.toString() : text + "."));
        result.setRelatedLocations(related);
        result.setCodeFlows(finding.flow().isEmpty() ? List.of() : List.of(flowOf(finding.flow())));
        Fix fix = finding.fix();
        result.setFixes(
                fix == null || !fix.safe()
                        ? Set.of()
                        : Set.of(fixOf(fix, finding.span().file())));
        return result;
    }

    private static CodeFlow flowOf(List<Place> hops) {
        List<ThreadFlowLocation> locations = new ArrayList<>();
        for (Place hop : hops.subList(0, Math.min(MOST_HOPS, hops.size()))) {
            ThreadFlowLocation location = new ThreadFlowLocation();
            location.setLocation(SarifParts.location(hop));
            locations.add(location);
        }
        ThreadFlow thread = new ThreadFlow();
        thread.setLocations(locations);
        CodeFlow flow = new CodeFlow();
        flow.setThreadFlows(List.of(thread));
        return flow;
    }

    private static de.jcup.sarif_2_1_0.model.Fix fixOf(Fix fix, SourceFile file) {
        List<Replacement> replacements = new ArrayList<>();
        for (Edit edit : fix.edits()) {
            Replacement replacement = new Replacement();
            replacement.setDeletedRegion(SarifParts.region(edit.span()));
            if (!edit.replacement().isEmpty()) {
                ArtifactContent content = new ArtifactContent();
                content.setText(edit.replacement());
                replacement.setInsertedContent(content);
            }
            replacements.add(replacement);
        }
        ArtifactChange change = new ArtifactChange();
        change.setArtifactLocation(SarifParts.artifact(file));
        change.setReplacements(replacements);
        de.jcup.sarif_2_1_0.model.Fix sarifFix = new de.jcup.sarif_2_1_0.model.Fix();
        sarifFix.setDescription(message(literal(fix.description())));
        sarifFix.setArtifactChanges(Set.of(change));
        return sarifFix;
    }
}
