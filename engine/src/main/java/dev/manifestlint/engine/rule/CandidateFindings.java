package dev.manifestlint.engine.rule;

import dev.manifestlint.fact.zzup.Embedded;
import dev.manifestlint.finding.Finding;
import dev.manifestlint.finding.Place;
import dev.manifestlint.finding.Relation;
import dev.manifestlint.source.SourceFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What each rule found, before findings that explain each other are merged. That merge depends on which rules are enabled: a
 * finding gives way only to one that can be reported, so disabling a rule or excluding a file never hides another finding.
 */
public final class CandidateFindings {
    /** A finding, and how it stands to the others. */
    static final class Candidate {
        final Finding finding;
        final boolean excluded;
        final List<Candidate> replacedBy = new ArrayList<>(0);
        final List<Candidate> causes = new ArrayList<>(0);
        boolean inScope;

        Candidate(Finding finding, boolean inScope, boolean excluded) {
            this.finding = finding;
            this.inScope = inScope;
            this.excluded = excluded;
        }
    }

    private final List<Candidate> candidates;
    private final Map<SourceFile, Embedded> embedded;

    CandidateFindings(List<Candidate> candidates, Map<SourceFile, Embedded> embedded) {
        this.candidates = candidates;
        this.embedded = embedded;
        Map<List<Object>, List<Candidate>> byTopic = new HashMap<>();
        for (Candidate candidate : candidates) {
            for (Relation relation : candidate.finding.relations()) {
                if (relation.kind() == Relation.Kind.ABOUT) {
                    byTopic.computeIfAbsent(relation.topic(), unused -> new ArrayList<>(1))
                            .add(candidate);
                }
            }
        }
        for (Candidate candidate : candidates) {
            for (Relation relation : candidate.finding.relations()) {
                if (relation.kind() != Relation.Kind.ABOUT) {
                    byTopic.getOrDefault(relation.topic(), List.of())
                            .forEach(other -> link(candidate, relation.kind(), other));
                }
            }
        }
        candidates.stream().filter(candidate -> candidate.inScope).toList().forEach(CandidateFindings::extendScope);
    }

    private static void link(Candidate candidate, Relation.Kind kind, Candidate other) {
        if (!candidate.finding.level().isAtLeast(other.finding.level())) {
            candidate.replacedBy.add(other);
        } else if (other != candidate) {
            other.replacedBy.add(candidate);
            if (kind == Relation.Kind.CAUSED_BY) {
                candidate.causes.add(other);
            }
        }
    }

    /** A finding that replaces one about the checked files must be reported, wherever it is. */
    private static void extendScope(Candidate candidate) {
        for (Candidate other : candidate.replacedBy) {
            if (!other.inScope) {
                other.inScope = true;
                extendScope(other);
            }
        }
    }

    /** One finding for each mistake, in report order. {@code enabled} takes a rule's id. */
    public List<Finding> reported(Predicate<String> enabled) {
        Predicate<Candidate> reportable = candidate -> !candidate.excluded && enabled.test(candidate.finding.ruleId());
        List<Finding> findings = new ArrayList<>();
        for (Candidate candidate : candidates) {
            if (candidate.inScope
                    && reportable.test(candidate)
                    && candidate.replacedBy.stream().noneMatch(reportable)) {
                List<Finding> causes = candidate.causes.stream()
                        .filter(reportable)
                        .map(cause -> cause.finding)
                        .sorted()
                        .toList();
                findings.add(onDisk(causes.isEmpty() ? candidate.finding : withAdviceOf(causes, candidate.finding)));
            }
        }
        Collections.sort(findings);
        return findings;
    }

    /** Points a finding to its causes, and advises fixing the first of them. */
    private static Finding withAdviceOf(List<Finding> causes, Finding finding) {
        Set<Place> related = new LinkedHashSet<>(finding.related());
        for (Finding cause : causes) {
            related.add(new Place(cause.span(), cause.message()));
            related.addAll(cause.related());
        }
        Finding first = causes.get(0);
        boolean suggests = finding.suggestion() != null;
        return new Finding(
                finding.ruleId(),
                finding.level(),
                finding.span(),
                finding.message() + (suggests ? "" : DraftFinding.didYouMean(first.suggestion())),
                first.help(),
                List.copyOf(related),
                finding.flow(),
                finding.fix(),
                finding.subjects(),
                suggests ? finding.suggestion() : first.suggestion(),
                finding.relations(),
                finding.movedFrom());
    }

    /** Moves a finding in a file of an image to the image itself, which is what the user can open. */
    private Finding onDisk(Finding finding) {
        Embedded file = embedded.get(finding.span().file());
        if (file == null) {
            return finding;
        }
        String prefix = "In the image's `" + file.file() + "`" + file.platforms() + ": ";
        List<String> subjects = new ArrayList<>(Subjects.quotedIn(prefix));
        subjects.addAll(finding.subjects());
        return new Finding(
                finding.ruleId(),
                finding.level(),
                file.container().start(),
                prefix + finding.message(),
                finding.help() + " It is on line " + finding.span().line() + " of that file.",
                List.of(),
                List.of(),
                null,
                subjects,
                finding.suggestion(),
                finding.relations());
    }
}
