package dev.manifestlint.engine.review;

import dev.manifestlint.engine.analysis.Analysis;
import dev.manifestlint.engine.config.Configuration;
import dev.manifestlint.engine.rule.RuleCatalog;
import dev.manifestlint.engine.rule.RuleDescription;
import dev.manifestlint.engine.rule.RuleTrait;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.fact.Text;
import dev.manifestlint.fact.suppression.Suppression;
import dev.manifestlint.finding.Finding;
import dev.manifestlint.source.Format;
import dev.manifestlint.source.SourceFile;
import dev.manifestlint.source.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Applies suppression comments and the configuration's ignores, and keeps count of what each hid. */
final class Suppressions {
    private final Analysis analysis;
    private final RuleFilter filter;
    private final RuleCatalog catalog;
    private final Map<SourceFile, Directives> directives = new HashMap<>();
    private final Map<Span, Integer> hidden = new HashMap<>();

    Suppressions(Analysis analysis, RuleFilter filter) {
        this.analysis = analysis;
        this.filter = filter;
        this.catalog = analysis.catalog();
    }

    /** Returns the findings that stay, and adds the others to {@code silenced}. */
    List<Finding> apply(List<Finding> findings, List<Review.Silenced> silenced) {
        List<Finding> kept = new ArrayList<>(findings.size());
        for (Finding finding : findings) {
            Review.Silenced hiding = silence(finding);
            if (hiding == null) {
                kept.add(finding);
            } else {
                silenced.add(hiding);
            }
        }
        return kept;
    }

    /** A finding that was moved out of an SDK shard is silenced at either place. */
    private Review.@Nullable Silenced silence(Finding finding) {
        Review.Silenced here = silenceAt(finding.span(), finding);
        Span movedFrom = finding.movedFrom();
        Review.Silenced there = movedFrom == null ? null : silenceAt(movedFrom, finding);
        return here == null ? there : here;
    }

    private Review.@Nullable Silenced silenceAt(Span span, Finding finding) {
        Review.Silenced first = null;
        for (Directives.Directive directive : directivesIn(span.file()).around(span)) {
            if (directive.reaches(span) && hides(directive.rules(), finding) && first == null) {
                first = new Review.Silenced(finding, Review.Means.COMMENT, directive.reason());
            }
        }
        for (Configuration.Ignore ignore : filter.configuration().ignores()) {
            if (ignore.paths().matches(span.file().path()) && hides(ignore.rules(), finding) && first == null) {
                first = new Review.Silenced(finding, Review.Means.CONFIGURATION, ignore.reason());
            }
        }
        return first;
    }

    private boolean hides(List<Text> selectors, Finding finding) {
        boolean hides = false;
        for (Text selector : selectors) {
            if (RuleCatalog.covers(selector.value(), finding.ruleId())) {
                hidden.merge(selector.span(), 1, Integer::sum);
                hides = true;
            }
        }
        return hides;
    }

    private Directives directivesIn(SourceFile file) {
        return directives.computeIfAbsent(file, unused -> {
            Document document = Directives.mayBeIn(file) ? analysis.project().parsed(file) : null;
            return document == null ? Directives.NONE : Directives.in(document);
        });
    }

    /** Facts about the suppressions in the files that were checked, and in the configuration if all of them were. */
    List<Object> facts() {
        List<Object> facts = new ArrayList<>();
        List<Path> commentable = new ArrayList<>(analysis.selection().paths(Format.CML, Format.CMX));
        commentable.addAll(analysis.selection().dataFiles());
        for (Path path : commentable) {
            Document document = analysis.project().document(path);
            Directives found = directivesIn(document.file());
            facts.addAll(found.malformed());
            for (Directives.Directive directive : found.valid()) {
                directive
                        .rules()
                        .forEach(rule ->
                                facts.add(fact(rule, directive.comment(), directive.reason(), document.whole())));
            }
        }
        boolean everything =
                analysis.selection().covers(analysis.project().settings().sourceRoot());
        for (Configuration.Ignore ignore : filter.configuration().ignores()) {
            ignore.rules().forEach(rule -> facts.add(fact(rule, rule.span(), ignore.reason(), everything)));
        }
        return facts;
    }

    private Suppression fact(Text rule, Span comment, String reason, boolean checked) {
        boolean mistaken = catalog.isMistaken(rule.value());

        List<String> covered = catalog.all().stream()
                .map(RuleDescription::id)
                .filter(id -> RuleCatalog.covers(rule.value(), id))
                .toList();
        boolean hadChance = checked
                && analysis.crashes().isEmpty()
                && !covered.isEmpty()
                && covered.stream().allMatch(filter::allows)
                // Such a rule runs later, so it is not known yet whether this hides one of its findings.
                && !RuleTrait.ABOUT_SUPPRESSIONS.isOn(rule.value());
        return new Suppression(
                rule.span(),
                comment,
                rule.value(),
                reason,
                !mistaken,
                mistaken ? catalog.nearest(rule.value()) : null,
                hidden.getOrDefault(rule.span(), 0),
                hadChance);
    }
}
